package org.brume.meteo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.brume.api.MeteoSource;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherRecords;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are minutes of a day, pressures hPa and temperatures K from the climate. */
class SensorFaultTest {
    private static final Epoch MIDNIGHT = Epoch.of(2020, 9, 1, 0, 0, 0);
    private static final Site COAST = new Site("SITE", new Geodetic(Math.toRadians(45), Math.toRadians(140), 40), 30);
    private static final double PRESSURE = new Climate(COAST).pressure(MIDNIGHT);
    private static final double TEMPERATURE = new Climate(COAST).temperature(MIDNIGHT);

    private final TestContext context = TestContext.at(COAST)
            .with("maximumGap", 1)
            .with("hold", 0)
            .with("stuckAfter", 12)
            .with("heightBelowAntenna", 0);

    @ParameterizedTest
    @CsvSource({
        "30, 300, 360, -50",
        "30, 600, 720, -30",
        "30, 900, 1440, -60",
        "30, 240, 1440, -60",
        "30, 0, 60, -30",
        "30, 0, 1080, -40",
        "30, 1410, 1440, -20",
        "1, 600, 602, 15",
        "60, 600, 780, 20"
    })
    void dropsExactlyTheRecordsOfABarometerFault(int step, int from, int until, double fault) {
        IntPredicate faulty = minute -> minute >= from && minute < until;
        MeteoSource.Series series = open(day(step), t -> calm(t) + (faulty.test(t) ? fault : 0), t -> calm(t));
        assertPressures(series, day(step), t -> faulty.test(t) ? Double.NaN : calm(t));
        assertOnlyWarning("barometer that jumps");
    }

    @Test
    void keepsARealLowAgainstABriefFaultNearerToTheClimate() {
        MeteoSource.Series series = open(day(30), t -> calm(t) - (t == 600 || t == 630 ? 0 : 18), t -> calm(t));
        assertPressures(series, day(30), t -> t == 600 || t == 630 ? Double.NaN : calm(t) - 18);
    }

    @ParameterizedTest
    @CsvSource({"360, -18", "60, -60"})
    void keepsNothingWhereClimateAndMajorityDisagree(int from, double fault) {
        assertPressures(open(day(30), t -> calm(t) + (t >= from ? fault : 0), t -> calm(t)), day(30), t -> Double.NaN);
        assertOnlyWarning("barometer that jumps");
    }

    /** Holland's (1980) profile: 90 hPa deep, with the strongest wind at 20 km, moving at 25 km/h. */
    @ParameterizedTest
    @CsvSource({"1, 720, 0", "10, 720, 0", "30, 720, 0", "30, 735, 0", "60, 720, 0", "60, 750, 0", "1, 720, 90"})
    void keepsATyphoon(int step, int eye, int gap) {
        IntToDoubleFunction typhoon = t -> 90 * Math.expm1(-Math.pow(20 / (Math.abs(t - eye) * 25 / 60.0), 1.5));
        int[] minutes =
                IntStream.of(day(step)).filter(t -> t >= eye || t <= eye - gap).toArray();
        assertPressures(open(minutes, typhoon, t -> calm(t)), minutes, typhoon);
        assertEquals(List.of(), context.notes().warnings());
    }

    @Test
    void keepsASquallLine() {
        IntToDoubleFunction wake = t -> t < 600 ? 0 : Math.exp((600 - t) / 90.0);
        IntToDoubleFunction squall = t -> calm(t) + 9 * wake.applyAsDouble(t);
        assertPressures(open(day(5), squall, t -> calm(t) - 14 * wake.applyAsDouble(t)), day(5), squall);
        assertEquals(List.of(), context.notes().warnings());
    }

    @Test
    void dropsAFaultThatBeginsInALongGap() {
        int[] minutes = IntStream.of(day(30)).filter(t -> t < 300 || t >= 780).toArray();
        IntPredicate faulty = t -> t >= 780 && t < 1200;
        MeteoSource.Series series = open(minutes, t -> calm(t) - (faulty.test(t) ? 35 : 0), t -> calm(t));
        assertPressures(series, minutes, t -> faulty.test(t) ? Double.NaN : calm(t));
    }

    @Test
    void warnsOfAJumpThatALongGapMayExplain() {
        int[] minutes = IntStream.of(day(30)).filter(t -> t < 900 || t >= 1140).toArray();
        IntToDoubleFunction pressure = t -> calm(t) - (t >= 1140 ? 50 : 0);
        assertPressures(open(minutes, pressure, t -> calm(t)), minutes, pressure);
        assertOnlyWarning("both sides are used");
    }

    @ParameterizedTest
    @CsvSource({"630, 25", "720, -30", "1440, -40"})
    void replacesAThermometerFaultByTheClimate(int until, double fault) {
        MeteoSource.Series series = open(day(30), t -> calm(t), t -> calm(t) + (t >= 600 && t < until ? fault : 0));
        assertOnlyWarning("thermometer that jumps");
        assertEquals(TEMPERATURE + calm(570), weather(series, 570).temperature(), 1e-9);
        assertEquals(TEMPERATURE, weather(series, 600).temperature(), 0.1);
    }

    private static double calm(int minute) {
        return Math.sin(minute / 200.0);
    }

    private static int[] day(int step) {
        return IntStream.iterate(0, t -> t < 1440, t -> t + step).toArray();
    }

    private static Epoch at(int minute) {
        return MIDNIGHT.plusSeconds(60.0 * minute);
    }

    private static Weather weather(MeteoSource.Series series, int minute) {
        return series.at(at(minute)).orElseThrow().weather();
    }

    /** NaN stands for no pressure. */
    private static void assertPressures(MeteoSource.Series series, int[] minutes, IntToDoubleFunction expected) {
        for (int t : minutes) {
            double found =
                    series.at(at(t)).isEmpty() ? Double.NaN : weather(series, t).pressure();
            assertEquals(expected.applyAsDouble(t), (found - PRESSURE) / 100, 1e-9, "minute " + t);
        }
    }

    private void assertOnlyWarning(String part) {
        String warnings = context.notes().warnings().toString();
        assertEquals(1, context.notes().warnings().size(), warnings);
        assertTrue(warnings.contains(part), warnings);
    }

    private MeteoSource.Series open(int[] minutes, IntToDoubleFunction pressure, IntToDoubleFunction temperature) {
        return new RinexSource()
                .open(context.withInputs(new WeatherRecords(
                        "SITE",
                        "SITE",
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        IntStream.of(minutes).mapToLong(t -> at(t).nanos()).toArray(),
                        IntStream.of(minutes)
                                .mapToDouble(t -> PRESSURE + 100 * pressure.applyAsDouble(t))
                                .toArray(),
                        IntStream.of(minutes)
                                .mapToDouble(t -> TEMPERATURE + temperature.applyAsDouble(t))
                                .toArray(),
                        IntStream.of(minutes).mapToDouble(t -> 0.8).toArray())));
    }
}
