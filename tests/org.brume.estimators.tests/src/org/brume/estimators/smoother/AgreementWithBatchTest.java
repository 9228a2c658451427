package org.brume.estimators.smoother;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Priors;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.geodesy.Vector3;
import org.brume.estimators.batch.Problems;
import org.brume.estimators.batch.Variants;
import org.brume.estimators.fit.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With knots at every epoch and output time, least squares and the smoother are the same estimator. */
class AgreementWithBatchTest {
    private static final int INTERVAL = 150;
    private static final int EPOCHS = 121;
    private static final int SATELLITES = Problems.SATELLITES;

    private final Adjustment plain = Problems.simulate(11, EPOCHS, INTERVAL, 0);

    private static void assertSame(Adjustment adjustment, BitSet rejected, double phaseScale) {
        Fit smoothed = Fits.smoothed(adjustment, rejected, phaseScale);
        assertTrue(Arrays.stream(smoothed.troposphere().zenith().sigmas()).allMatch(sigma -> sigma > 0));
        Fits.assertAgree(Fits.batch(adjustment, INTERVAL, rejected, phaseScale), smoothed, 1e-8);
    }

    private static Priors priors(boolean gradients, double positionSigma) {
        double[][] covariance = {{4e-6, 3e-7, -2e-7}, {3e-7, 2e-7, 5e-8}, {-2e-7, 5e-8, 3e-7}};
        TroposphereState start = gradients
                ? new TroposphereState(new double[] {0.056, 0.002, -0.001}, covariance)
                : new TroposphereState(new double[] {0.056}, new double[][] {{4e-6}});
        return new Priors(
                Optional.of(new Priors.Position(new Vector3(0.303, -0.204, 0.49), positionSigma)),
                Optional.of(start),
                Optional.of(start.plusZenith(0.01)));
    }

    private static Adjustment withGradients(Adjustment given, boolean gradients) {
        return Variants.withProcess(given, new TroposphereProcess(0.03, 1e-4, gradients, 0.002, 1e-5));
    }

    /** Late start, a gap of over an hour, an early end, and output times beyond both ends. */
    private static Adjustment withGaps(Adjustment given) {
        Adjustment kept = Variants.withEpochs(given, epoch -> epoch > 2 && epoch < 118 && (epoch < 40 || epoch > 70));
        return Variants.withOutput(kept, -3600, 25_200, 900);
    }

    /** Half of the arcs under two ambiguities, which are then used twice at an epoch and come back after a pause. */
    private static Adjustment withSharing(Adjustment given) {
        int[] arcs = given.observations().ambiguity();
        return Variants.withAmbiguities(
                given,
                given.observations().ambiguitySigmas().length,
                row -> arcs[row] % 2 == 0 ? 0 : arcs[row] == 5 || arcs[row] == 17 ? 5 : arcs[row]);
    }

    /** Scattered rows, the first and another epoch, all but one row of an epoch, an arc, and all but a row of one. */
    private static BitSet rejections(Adjustment given) {
        BitSet rejected = new BitSet();
        int[] arcs = given.observations().ambiguity();
        new Random(3).ints(40, 0, arcs.length).forEach(rejected::set);
        rejected.set(0, SATELLITES);
        rejected.set(20 * SATELLITES, 21 * SATELLITES);
        rejected.set(30 * SATELLITES + 1, 31 * SATELLITES);
        IntStream.range(0, arcs.length).filter(row -> arcs[row] == 9).forEach(rejected::set);
        IntStream.range(0, arcs.length).filter(row -> arcs[row] == 11).skip(1).forEach(rejected::set);
        return rejected;
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 1", "true, 3", "false, 0.5"})
    void onCompleteData(boolean gradients, double phaseScale) {
        assertSame(withGradients(plain, gradients), new BitSet(), phaseScale);
    }

    @ParameterizedTest
    @CsvSource({"true, 0.01, 1", "true, 0.00001, 2.5", "false, 0.002, 2.5"})
    void withPriors(boolean gradients, double positionSigma, double phaseScale) {
        assertSame(withGradients(plain, gradients).with(priors(gradients, positionSigma)), new BitSet(), phaseScale);
    }

    @Test
    void acrossGapsAndBeyondTheObservations() {
        assertSame(withGaps(plain), new BitSet(), 1);
    }

    @Test
    void atOutputTimesBetweenTheEpochs() {
        assertSame(Variants.withEpochs(plain, epoch -> epoch % 2 == 1), new BitSet(), 1);
    }

    @Test
    void withRejectedRows() {
        assertSame(plain, rejections(plain), 1);
    }

    @Test
    void withSharedAmbiguities() {
        assertSame(withSharing(plain), new BitSet(), 1);
    }

    @Test
    void withOneAmbiguityForAll() {
        assertSame(Variants.withAmbiguities(plain, 3, row -> 1), new BitSet(), 1);
    }

    @Test
    void withFortySatellites() {
        assertSame(Problems.simulate(12, 61, INTERVAL, 0, 40), new BitSet(), 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withAllAtOnce(boolean gradients) {
        Adjustment hard = withGradients(withGaps(withSharing(plain)), gradients).with(priors(gradients, 0.003));
        assertSame(hard, rejections(hard), 1.7);
    }
}
