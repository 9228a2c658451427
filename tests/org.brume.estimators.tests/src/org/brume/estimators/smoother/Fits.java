package org.brume.estimators.smoother;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.time.Epoch;
import org.brume.estimators.batch.Model;
import org.brume.estimators.fit.Fit;
import org.brume.estimators.fit.Partials;

/** Solves with either estimator, and compares the results. */
final class Fits {
    private Fits() {}

    static Fit smoothed(Adjustment adjustment, BitSet rejected, double phaseScale) {
        return SmootherEstimator.solver(Partials.of(adjustment.observations())).solve(adjustment, rejected, phaseScale);
    }

    static Fit smoothed(Adjustment adjustment) {
        return smoothed(adjustment, new BitSet(), 1);
    }

    /** @param spacing of all knots, s */
    static Fit batch(Adjustment adjustment, int spacing, BitSet rejected, double phaseScale) {
        long nanos = spacing * Epoch.NANOS_PER_SECOND;
        return new Model(nanos, 0, nanos)
                .solver(Partials.of(adjustment.observations()))
                .solve(adjustment, rejected, phaseScale);
    }

    /** @param tolerance m */
    static void assertAgree(Fit expected, Fit actual, double tolerance) {
        assertAgreeButForClock(expected, actual, tolerance);
        // Only the loose sigmas of the ambiguities hold the clock, so normal equations round it more.
        assertAgree(expected.clock(), actual.clock(), 100 * tolerance);
    }

    static void assertAgreeButForClock(Fit expected, Fit actual, double tolerance) {
        assertEquals(0, expected.position().minus(actual.position()).norm(), tolerance);
        assertAgree(expected.positionCofactors(), actual.positionCofactors(), tolerance);
        assertAgree(expected.troposphere().zenith(), actual.troposphere().zenith(), tolerance);
        assertAgree(expected.troposphere().northGradient(), actual.troposphere().northGradient(), tolerance);
        assertAgree(expected.troposphere().eastGradient(), actual.troposphere().eastGradient(), tolerance);
        assertAgree(expected.start(), actual.start(), tolerance);
        assertAgree(expected.end(), actual.end(), tolerance);
        assertAgree(expected.residuals(), actual.residuals(), tolerance);
    }

    static void assertAgree(Estimates expected, Estimates actual, double tolerance) {
        assertArrayEquals(expected.values(), actual.values(), tolerance);
        assertArrayEquals(expected.sigmas(), actual.sigmas(), tolerance);
    }

    private static void assertAgree(TroposphereState expected, TroposphereState actual, double tolerance) {
        assertArrayEquals(expected.values(), actual.values(), tolerance);
        assertAgree(expected.covariance(), actual.covariance(), tolerance);
    }

    private static void assertAgree(double[][] expected, double[][] actual, double tolerance) {
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
            assertArrayEquals(expected[i], actual[i], tolerance * Math.sqrt(expected[i][i]));
        }
    }
}
