package org.brume.estimators.smoother;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Priors;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.geodesy.Vector3;
import org.brume.core.problem.ProblemException;
import org.brume.estimators.batch.Problems;
import org.brume.estimators.batch.Variants;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;

class SmootherEstimatorTest {
    private final Adjustment plain = Problems.simulate(31, 1440, 30, 0);

    @Test
    void findsThePlantedParametersDespiteAnOutlier() {
        plain.observations().misclosure()[3000] += 2;
        TestContext context = TestContext.at(0.8, 0.1, 100)
                .with("reweight", true)
                .with("loops", 6)
                .with("threshold", 4);
        Solution solution = new SmootherEstimator().solve(plain, context);
        assertTrue(solution.residuals().rejected().get(3000));
        assertTrue(solution.residuals().rejected().cardinality() < 10);
        assertEquals(1, solution.unitWeightSigma(), 0.05);
        assertEquals(
                0,
                solution.positionCorrection().minus(new Vector3(0.3, -0.2, 0.5)).norm(),
                0.006);
        double[] zenith = solution.troposphere().zenith().values();
        for (int i = 0; i < zenith.length; i++) {
            assertEquals(Problems.zenithDelay(300.0 * i), zenith[i], 0.004);
        }
        assertTrue(solution.correlations().containsKey("height_zenith"));
    }

    @Test
    void beyondTheLastObservationOnlyTheVarianceGrows() {
        Estimates zenith = Fits.smoothed(Variants.withOutput(plain, 0, 86_400, 43_200))
                .troposphere()
                .zenith();
        assertEquals(zenith.values()[1], zenith.values()[2], 1e-12);
        assertEquals(
                Math.pow(Problems.PROCESS.zenithNoise(), 2) * 43_200,
                Math.pow(zenith.sigmas()[2], 2) - Math.pow(zenith.sigmas()[1], 2),
                1e-15);
    }

    @Test
    void oneSatelliteGivesNoPosition() {
        BitSet rejected = new BitSet();
        IntStream.range(0, plain.observations().rowCount())
                .filter(row -> row % Problems.SATELLITES > 0)
                .forEach(rejected::set);
        assertThrows(ProblemException.class, () -> Fits.smoothed(plain, rejected, 1));
    }

    @Test
    void refusesOutputTimesThatDoNotSpanTheEpochs() {
        assertThrows(IllegalArgumentException.class, () -> Fits.smoothed(Variants.withOutput(plain, 300, 43_200, 300)));
        assertThrows(IllegalArgumentException.class, () -> Fits.smoothed(Variants.withOutput(plain, 0, 42_900, 300)));
    }

    @Test
    void refusesAPriorThatDoesNotFit() {
        for (TroposphereState state : List.of(
                new TroposphereState(new double[1], new double[][] {{1}}),
                new TroposphereState(new double[3], new double[][] {{1, 2, 0}, {2, 1, 0}, {0, 0, 1}}))) {
            Adjustment adjustment = plain.with(new Priors(Optional.empty(), Optional.of(state), Optional.empty()));
            assertThrows(IllegalArgumentException.class, () -> Fits.smoothed(adjustment));
        }
    }
}
