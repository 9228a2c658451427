package org.brume.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.brume.core.geodesy.Vector3;
import org.brume.core.product.PhasePattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhasePatternTest {
    /** Azimuths 0°, 120°, 240° and 360°; angles 10°, 20° and 30°. */
    private static final PhasePattern PATTERN = pattern(new double[][] {{0, 1, 2}, {0, 3, 6}, {0, 7, 10}, {0, 1, 2}});

    @ParameterizedTest
    @CsvSource({"120, 20, 3", "60, 25, 3", "300, 20, 4", "360, 30, 2", "0, 30, 2", "240, 50, 10", "240, 0, 0"})
    void interpolatesBilinearlyAndHoldsTheEdges(double azimuth, double angle, double expected) {
        assertEquals(expected, PATTERN.variation(Math.toRadians(azimuth), Math.toRadians(angle)), 1e-12);
    }

    @Test
    void singleRowHoldsForEveryAzimuth() {
        assertEquals(3, pattern(new double[][] {{0, 2, 4}}).variation(5, Math.toRadians(25)), 1e-12);
    }

    @Test
    void knowsItsLastAngle() {
        assertEquals(30, Math.toDegrees(PATTERN.lastAngle()), 1e-12);
    }

    private static PhasePattern pattern(double[][] variations) {
        return new PhasePattern(Vector3.ZERO, Math.toRadians(10), Math.toRadians(10), variations);
    }
}
