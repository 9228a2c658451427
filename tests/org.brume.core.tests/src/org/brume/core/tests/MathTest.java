package org.brume.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.LongStream;
import org.brume.core.math.Interpolation;
import org.brume.core.math.Robust;
import org.brume.core.math.SphericalHarmonics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "10, 0", "15, 0.5", "20, 1", "50, 1.75", "60, 2", "99, 2"})
    void findsTheIndexOfATime(long time, double index) {
        assertEquals(index, Interpolation.indexOf(new long[] {10, 20, 60}, time));
    }

    @ParameterizedTest
    @CsvSource({"-1, 2", "0.25, 2.5", "1, 4", "1.5, NaN", "3, 8", "7, 8", "NaN, NaN"})
    void interpolatesWithoutSpreadingAMissingValue(double index, double value) {
        assertEquals(value, Interpolation.atIndex(new double[] {2, 4, Double.NaN, 8}, index));
    }

    @Test
    void medianIgnoresGrossErrorsAndTheRestOfTheArray() {
        assertEquals(3, Robust.median(new double[] {1e9, 1, 3, -5}, 3));
        assertEquals(2, Robust.median(new double[] {1e9, 1, 3, -5}, 4));
        assertEquals(Double.NaN, Robust.median(new double[] {1}, 0));
    }

    @Test
    void intervalIgnoresGaps() {
        assertEquals(
                30,
                Robust.interval(LongStream.of(0, 30, 60, 3600, 3630)
                        .map(second -> second * 1_000_000_000)
                        .toArray()));
        assertEquals(Double.NaN, Robust.interval(new long[] {5}));
        assertEquals(Double.NaN, Robust.interval(new long[0]));
    }

    /** The closed forms at 30° of latitude, where the sine is 1/2 and the cosine squared 3/4. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 1",
        "1, 1, 0.8660254038",
        "2, 0, -0.125",
        "2, 1, 1.2990381057",
        "2, 2, 2.25",
        "3, 2, 5.625",
        "4, 0, -0.2890625"
    })
    void harmonicsAreUnnormalisedAndUnsigned(int degree, int order, double legendre) {
        double expected = legendre * (2 * Math.cos(order * 0.4) + 3 * Math.sin(order * 0.4));
        assertEquals(
                expected,
                new SphericalHarmonics(4, Math.PI / 6, 0.4).sum(new double[][] {{degree, order, 2, 3}}, 2),
                1e-9);
    }
}
