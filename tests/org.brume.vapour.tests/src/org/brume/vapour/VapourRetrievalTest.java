package org.brume.vapour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.gnss.Satellite;
import org.brume.core.result.Sightings;
import org.brume.core.result.SlantVapour;
import org.brume.core.result.ZenithVapour;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;
import org.junit.jupiter.api.Test;

class VapourRetrievalTest {
    /** Π = 0.16 ± 0.0032, since Bevis agrees with it at the temperature of the air here. */
    private static final Conversion CONVERSION = new Conversion.Constant(6.25);

    private static final VapourRetrieval UNSMOOTHED = new VapourRetrieval(CONVERSION, 0);

    /** A hydrostatic delay of 2 m ± 8 mm. */
    private static final Optional<Air> AIR =
            Optional.of(new Air("rinex", new WeatherEstimate(new Weather(90_000, 292.3, 1000), 360, 1, true), 2));

    @Test
    void zenithSigmaHoldsDelayPressureAndFactor() {
        ZenithVapour zenith = UNSMOOTHED.zenith(troposphere(0, 0, 2.2, 2.2), List.of(AIR, Optional.empty()));
        assertArrayEquals(new double[] {2, Double.NaN}, zenith.hydrostaticDelay());
        assertArrayEquals(new double[] {0.2, Double.NaN}, zenith.wetDelay().values(), 1e-12);
        assertArrayEquals(new double[] {0.01, Double.NaN}, zenith.wetDelay().sigmas(), 1e-12);
        assertArrayEquals(new double[] {32, Double.NaN}, zenith.vapour().values(), 1e-9);
        assertArrayEquals(
                new double[] {Math.hypot(1.6, 0.64), Double.NaN},
                zenith.vapour().sigmas(),
                1e-5);
        assertArrayEquals(new double[] {90_000, Double.NaN}, zenith.pressure());
        assertArrayEquals(new double[] {292.3, Double.NaN}, zenith.temperature());
        assertEquals(List.of("rinex", ""), zenith.sources());
    }

    /** By hand from the error propagation of Fuhrmann et al. (2010). */
    @Test
    void slantMatchesTheWorkedCase() {
        Sightings sightings = sightings(20, new int[] {100}, new int[1], 0.013);
        sightings.correction()[0] = 0.003;
        SlantVapour slant = UNSMOOTHED.slants(troposphere(0.001, -0.002, 2.2, 2.2), List.of(AIR, AIR), sightings);
        assertEquals(32.488, slant.vapour().values()[0], 5e-4);
        assertEquals(1.751, slant.vapour().sigmas()[0], 5e-4);
        assertEquals(0.593685, slant.wetDelay()[0], 1e-6);
    }

    @Test
    void gradientsThatWereNotEstimatedCountAsZero() {
        SlantVapour slant = UNSMOOTHED.slants(
                troposphere(Double.NaN, Double.NaN, 2.2, 2.2),
                List.of(AIR, AIR),
                sightings(30, new int[] {100}, new int[1], 0));
        assertEquals(32, slant.vapour().values()[0], 1e-9);
        assertEquals(
                Math.sqrt(1.6 * 1.6 + 0.64 * 0.64 + 0.4 * 0.4), slant.vapour().sigmas()[0], 1e-5);
    }

    @Test
    void interpolatesButNotIntoMissingWeather() {
        SlantVapour slant = UNSMOOTHED.slants(
                troposphere(0, 0, 2.1, 2.2, 2.2),
                List.of(AIR, AIR, Optional.empty()),
                sightings(90, new int[] {75, 300, 330}, new int[3], 0, 0, 0));
        assertArrayEquals(new double[] {0.125, 0.2, Double.NaN}, slant.wetDelay(), 1e-12);
        assertArrayEquals(new double[] {20, 32, Double.NaN}, slant.vapour().values(), 1e-9);
        assertEquals(Double.NaN, slant.vapour().sigmas()[2]);
    }

    @Test
    void reachesOneStepBeyondTheZenithDelays() {
        SlantVapour slant = UNSMOOTHED.slants(
                troposphere(0, 0, 2.1, 2.2),
                List.of(AIR, AIR),
                sightings(90, new int[] {-330, -30, 570, 630}, new int[4], 0, 0, 0, 0));
        assertArrayEquals(
                new double[] {Double.NaN, 16, 32, Double.NaN}, slant.vapour().values(), 1e-9);
    }

    @Test
    void smoothsOnlyTheVapourAndOnlyWithinAPass() {
        Troposphere troposphere = troposphere(0, 0, 2.2, 2.2);
        Sightings sightings = sightings(
                90, new int[] {0, 0, 30, 30, 60, 150}, new int[] {1, 0, 1, 0, 1, 1}, 0, 0.1, 0.01, 0.2, 0.05, 0.02);
        SlantVapour raw = UNSMOOTHED.slants(troposphere, List.of(AIR, AIR), sightings);
        SlantVapour smooth = new VapourRetrieval(CONVERSION, 60).slants(troposphere, List.of(AIR, AIR), sightings);
        assertArrayEquals(
                new double[] {32.8, 56, 35.2, 56, 36.8, 35.2}, smooth.vapour().values(), 1e-9);
        assertArrayEquals(raw.wetDelay(), smooth.wetDelay());
        assertArrayEquals(raw.vapour().sigmas(), smooth.vapour().sigmas());
    }

    @Test
    void smoothingNeitherSpreadsNorFillsMissingValues() {
        assertArrayEquals(
                new double[] {2, Double.NaN, 2},
                PassAverage.smooth(new double[] {1, Double.NaN, 3}, new long[] {0, 1, 2}, new int[3], 60));
    }

    @Test
    void refusesWeatherForOtherTimes() {
        assertThrows(
                IllegalArgumentException.class, () -> UNSMOOTHED.zenith(troposphere(0, 0, 2.2, 2.2), List.of(AIR)));
    }

    /** Zenith delays every 300 s, ± 6 mm; gradients ± 0.2 mm. */
    private static Troposphere troposphere(double north, double east, double... zenith) {
        int count = zenith.length;
        double[] gradientSigmas = filled(count, Double.isNaN(north) ? Double.NaN : 0.0002);
        return new Troposphere(
                LongStream.range(0, count)
                        .map(i -> i * 300 * Epoch.NANOS_PER_SECOND)
                        .toArray(),
                new Estimates(zenith, filled(count, 0.006)),
                new Estimates(filled(count, north), gradientSigmas),
                new Estimates(filled(count, east), gradientSigmas));
    }

    /** At 30° of azimuth, mapped by 1/cos z, with residuals ± 5 mm. */
    private static Sightings sightings(double elevationDegrees, int[] seconds, int[] pass, double... residuals) {
        int count = seconds.length;
        double elevation = Math.toRadians(elevationDegrees);
        double mapping = 1 / Math.sin(elevation);
        return new Sightings(
                Arrays.stream(seconds)
                        .mapToLong(second -> second * Epoch.NANOS_PER_SECOND)
                        .toArray(),
                new Satellite[count],
                pass,
                filled(count, Math.toRadians(30)),
                filled(count, elevation),
                filled(count, mapping),
                filled(count, mapping / Math.tan(elevation)),
                residuals,
                filled(count, 0.005),
                new double[count],
                new double[count],
                new double[count]);
    }

    private static double[] filled(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }
}
