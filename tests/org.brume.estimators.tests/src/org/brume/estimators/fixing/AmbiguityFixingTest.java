package org.brume.estimators.fixing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Fixing;
import org.brume.core.adjustment.Lanes;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Solution;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.estimators.batch.BatchEstimator;
import org.brume.estimators.batch.Problems;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a simulated day whose ambiguities are made of known integers and a receiver bias. */
class AmbiguityFixingTest {
    private static final double FIRST = 1575.42e6;
    private static final double SECOND = 1227.6e6;
    private static final double NARROW_LANE = Band.SPEED_OF_LIGHT / (FIRST + SECOND);

    private final Random random = new Random(21);
    private final Adjustment adjustment = Problems.simulate(20, 2880, 30, 0.5, 12);
    private final int arcs = adjustment.observations().ambiguitySigmas().length;
    private final long[] first = random.longs(arcs, -100_000, 100_000).toArray();
    private final long[] wide = random.longs(arcs, -1000, 1000).toArray();

    /**
     * @param satelliteError what is left of each satellite's narrow-lane bias, cycles
     * @param drift of the receiver's wide-lane bias over the day, cycles
     */
    private Fixing fix(IntToDoubleFunction satelliteError, double drift) {
        return fix(satelliteError, drift, satellite -> 0);
    }

    /** @param shift of each satellite's second carrier, cycles */
    private Fixing fix(IntToDoubleFunction satelliteError, double drift, IntToDoubleFunction shift) {
        ModelledObservations observations = adjustment.observations();
        List<Lanes> lanes = new ArrayList<>();
        for (int arc = 0; arc < arcs; arc++) {
            int index = arc;
            int[] rows = IntStream.range(0, observations.rowCount())
                    .filter(row -> observations.ambiguity()[row] == index)
                    .toArray();
            Satellite satellite = observations.satellites()[rows[0]];
            double middle = 30.0 * rows[rows.length / 2] / 12;
            double whole = NARROW_LANE
                    * (first[arc]
                            + 0.37
                            + satelliteError.applyAsDouble(satellite.number())
                            + (wide[arc] - shift.applyAsDouble(satellite.number())) * SECOND / (FIRST - SECOND));
            double wideLane = wide[arc]
                    - shift.applyAsDouble(satellite.number())
                    + 0.3
                    + drift * middle / 86_400
                    + 0.04 * random.nextGaussian();
            lanes.add(new Lanes(
                    arc,
                    satellite,
                    "GPS",
                    middle,
                    30.0 * rows.length,
                    wideLane,
                    0.04,
                    whole - Problems.ambiguity(arc),
                    FIRST,
                    SECOND));
        }
        return AmbiguityFixing.fix(adjustment, lanes);
    }

    private void assertAllRight(Fixing fixing) {
        for (Fixing.Integers fixed : fixing.fixed()) {
            assertEquals(first[fixed.ambiguity()] - first[fixed.reference()], fixed.first());
            assertEquals(wide[fixed.ambiguity()] - wide[fixed.reference()], fixed.wideLane());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void findsThePlantedIntegersAndSharpensThePosition(double drift) {
        Fixing fixing = fix(satellite -> 0, drift);
        assertTrue(fixing.fixed().size() > 0.9 * arcs, fixing.fixed().size() + " of " + arcs);
        assertAllRight(fixing);
        TestContext context = TestContext.at(0, 0, 0)
                .with("zenithSpacing", 5)
                .with("gradientSpacing", 60)
                .with("interleave", false)
                .with("reweight", true)
                .with("loops", 6)
                .with("threshold", 4);
        Solution floating = new BatchEstimator().solve(adjustment, context);
        Solution fixed = new BatchEstimator().solve(adjustment.with(fixing.observations()), context);
        assertEquals(floating.unitWeightSigma(), fixed.unitWeightSigma(), 0.01);
        assertTrue(fixed.positionCovariance()[0][0] < floating.positionCovariance()[0][0] / 2);
    }

    @Test
    void satellitesAQuarterCycleApartAreNotFixedAgainstEachOther() {
        Fixing fixing = fix(satellite -> 0, 0, satellite -> satellite <= 3 ? 0.25 : 0);
        assertAllRight(fixing);
        ModelledObservations observations = adjustment.observations();
        Set<Integer> fixed =
                fixing.fixed().stream().map(Fixing.Integers::ambiguity).collect(Collectors.toSet());
        assertTrue(fixed.size() > 0.6 * arcs);
        assertFalse(IntStream.range(0, observations.rowCount())
                .anyMatch(row -> observations.satellites()[row].number() <= 3
                        && fixed.contains(observations.ambiguity()[row])));
    }

    @Test
    void aSatelliteWithAWrongBiasStaysFloat() {
        Fixing fixing = fix(satellite -> satellite == 3 ? 0.3 : 0, 0);
        assertAllRight(fixing);
        ModelledObservations observations = adjustment.observations();
        Set<Integer> fixed =
                fixing.fixed().stream().map(Fixing.Integers::ambiguity).collect(Collectors.toSet());
        assertTrue(fixed.size() > 0.8 * arcs);
        assertFalse(IntStream.range(0, observations.rowCount())
                .anyMatch(row -> observations.satellites()[row].number() == 3
                        && fixed.contains(observations.ambiguity()[row])));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void biasesOfAnotherProductFixNothing(long seed) {
        double[] errors = new Random(1000 * seed).doubles(13).toArray();
        Fixing fixing = fix(satellite -> errors[satellite], 0);
        assertEquals(List.of(), fixing.fixed());
        assertEquals(adjustment.observations(), fixing.observations());
        assertEquals(1, fixing.doubts().size());
    }
}
