package org.brume.meteo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.brume.api.MeteoSource;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherEstimate;
import org.brume.core.weather.WeatherRecords;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RinexSourceTest {
    private static final Epoch MIDNIGHT = Epoch.of(2015, 8, 23, 0, 0, 0);
    private static final double ANTENNA = 956;
    private static final Site ZIMMERWALD =
            new Site("ZIMM", new Geodetic(Math.toRadians(46.877), Math.toRadians(7.465), ANTENNA), 49);

    private TestContext context = TestContext.at(ZIMMERWALD)
            .with("maximumGap", 120)
            .with("hold", 30)
            .with("stuckAfter", 12)
            .with("heightBelowAntenna", "unset");

    @Test
    void interpolatesBetweenRecords() {
        WeatherEstimate estimate = at(open(file(ANTENNA, 25, 30, 910, 912)), 40);
        assertEquals(91_100, estimate.weather().pressure(), 1e-9);
        assertEquals(288.2, estimate.weather().temperature(), 1e-9);
        // Air at 15.05 °C is saturated at 17.1 hPa; the fit is good to 1 % there.
        assertEquals(0.8 * 1711, estimate.weather().vapourPressure(), 14);
        // 50 Pa of the sensor, 10.8 Pa for a metre of height, 12.5 Pa for a quarter of an hour.
        assertEquals(52.66, estimate.pressureSigma(), 0.01);
        assertTrue(estimate.pressureMeasured());
        assertEquals(List.of(), context.notes().warnings());
    }

    @Test
    void holdsTheEndsOnlyBriefly() {
        MeteoSource.Series series = open(file(ANTENNA, 25, 30, 910, 912));
        assertEquals(91_000, pressure(series, -5));
        assertEquals(91_200, pressure(series, 85));
        assertTrue(series.at(minute(-6)).isEmpty());
        assertTrue(series.at(minute(86)).isEmpty());
    }

    @Test
    void bridgesShortGapsOnlyAcrossFilesInAnyOrder() {
        MeteoSource.Series series =
                open(file(ANTENNA, 241, 1, 914), file(ANTENNA, 0, 1, 910), file(ANTENNA, 120, 1, 912));
        assertEquals(91_100, pressure(series, 60));
        assertEquals(91_200, pressure(series, 150));
        assertTrue(series.at(minute(180)).isEmpty());
        assertEquals(91_400, pressure(series, 211));
    }

    @Test
    void overlappingFilesFillEachOthersHoles() {
        MeteoSource.Series series = open(file(ANTENNA, 0, 30, 910, Double.NaN), file(ANTENNA, 0, 30, 910, 911));
        assertEquals(91_100, pressure(series, 30));
    }

    /** Air of 910 hPa and 15 °C weighs 1.1002 kg/m³, so 20 m of it make 215.6 Pa. */
    @Test
    void reducesEachFileFromItsOwnBarometer() {
        MeteoSource.Series series = open(file(ANTENNA - 20, 0, 30, 910), file(ANTENNA + 20, 30, 30, 910));
        assertEquals(91_000 - 215.6, pressure(series, 0), 0.1);
        assertEquals(91_000 + 216.0, pressure(series, 30), 0.1);
        assertEquals(288.02, at(series, 0).weather().temperature(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"NaN, 119", "0, 119", "907, 531"})
    void assumesTheAntennasHeightWithOneWarningAndAWiderSigma(double statedHeight, double sigma) {
        WeatherEstimate estimate = at(open(file(statedHeight, 0, 30, 910), file(statedHeight, 30, 30, 911)), 0);
        assertEquals(91_000, estimate.weather().pressure());
        assertEquals(sigma, estimate.pressureSigma(), 0.5);
        assertOnlyWarning("the antenna's is assumed");
    }

    @Test
    void usersHeightOverridesTheFile() {
        context = context.with("heightBelowAntenna", 20);
        assertEquals(91_000 - 215.6, pressure(open(file(0, 0, 30, 910)), 0), 0.1);
        assertEquals(List.of(), context.notes().warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "2,5", "3 m", "", "5000"})
    void refusesAHeightThatIsNoNumber(String height) {
        context = context.with("heightBelowAntenna", height);
        assertThrows(ProblemException.class, () -> open(file(ANTENNA, 0, 30, 910)));
    }

    @ParameterizedTest
    @CsvSource({
        "0, far from the climate",
        "-999.9, far from the climate",
        "9999.9, far from the climate",
        "920, spikes",
        "901, spikes"
    })
    void dropsASingleWrongPressure(double wrong, String warning) {
        assertEquals(91_100, pressure(open(file(ANTENNA, 0, 30, 910, wrong, 912, 912.1, 912.2)), 30));
        assertOnlyWarning(warning);
    }

    @Test
    void dropsPressureReducedToSeaLevel() {
        assertTrue(open(file(ANTENNA, 0, 30, 1013, 1013.4)).at(minute(10)).isEmpty());
        assertOnlyWarning("not one reduced to sea level");
        assertTrue(context.notes().skippedModels().containsKey("measured weather"));
    }

    @Test
    void dropsAWholeDayThatStraddlesTheLimitButNotTheNext() {
        double limit = (new Climate(ZIMMERWALD).pressure(MIDNIGHT) + 4 * new Climate(ZIMMERWALD).pressureSigma()) / 100;
        MeteoSource.Series series =
                open(file(ANTENNA, 0, 30, limit - 1, limit - 0.5, limit + 1), file(ANTENNA, 1440, 30, 910));
        assertTrue(series.at(MIDNIGHT).isEmpty());
        assertEquals(91_000, pressure(series, 1440));
    }

    @Test
    void keepsADeepLowWithAWarning() {
        assertEquals(86_000, pressure(open(file(ANTENNA, 0, 30, 860, 861)), 0));
        assertOnlyWarning("is used, but is an unusual");
    }

    @Test
    void dropsABarometerThatSticksAcrossFiles() {
        MeteoSource.Series series =
                open(file(ANTENNA, 0, 120, 911, 910, 910, 910, 910), file(ANTENNA, 600, 120, 910, 910, 910, 909));
        assertEquals(91_100, pressure(series, 0));
        assertTrue(series.at(minute(480)).isEmpty());
        assertOnlyWarning("stuck barometer (7 from 2015-08-23T02:00:00 to 2015-08-23T14:00:00)");
    }

    @Test
    void keepsACalmSpell() {
        assertEquals(91_000, pressure(open(file(ANTENNA, 0, 60, 910, 910, 910, 910, 910, 910, 910)), 200));
        assertEquals(List.of(), context.notes().warnings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -726.75, 373})
    void fillsATemperatureFromGptWithItsSigma(double kelvin) {
        WeatherRecords file = file(ANTENNA, 0, 30, 910, 911);
        Arrays.fill(file.temperature(), kelvin);
        WeatherEstimate estimate = at(open(file), 0);
        WeatherEstimate gpt = at(new GptSource().open(context), 0);
        assertEquals(91_000, estimate.weather().pressure());
        assertEquals(gpt.weather().temperature(), estimate.weather().temperature());
        assertEquals(gpt.temperatureSigma(), estimate.temperatureSigma());
        assertTrue(estimate.pressureMeasured());
        assertTrue(context.notes().warnings().toString().contains("that of GPT is used"));
    }

    @ParameterizedTest
    @CsvSource({"NaN, 0.5", "0, 0.5", "9.999, 0.5", "1.001, 1"})
    void fillsOrCapsTheHumidity(double recorded, double used) {
        WeatherRecords file = file(ANTENNA, 0, 30, 910);
        file.relativeHumidity()[0] = recorded;
        assertEquals(
                Humidity.vapourPressure(used, 288.15),
                at(open(file), 0).weather().vapourPressure(),
                1e-9);
        assertEquals(used < 1, context.notes().skippedModels().containsKey("measured humidity"));
    }

    @ParameterizedTest
    @CsvSource({"10, 31.9", "100, 100.6", "0, 51.2"})
    void trustsAStatedAccuracyOnlySoFar(double accuracy, double sigma) {
        WeatherRecords plain = file(ANTENNA, 0, 30, 910);
        WeatherRecords file = new WeatherRecords(
                "ZIMM",
                "ZIMM",
                plain.barometerHeight(),
                OptionalDouble.of(accuracy),
                plain.times(),
                plain.pressure(),
                plain.temperature(),
                plain.relativeHumidity());
        assertEquals(sigma, at(open(file), 0).pressureSigma(), 0.05);
    }

    @Test
    void givesNothingWithoutRecords() {
        assertTrue(open().at(MIDNIGHT).isEmpty());
        assertTrue(context.notes().skippedModels().containsKey("measured weather"));
        assertEquals(List.of(), context.notes().warnings());
    }

    private MeteoSource.Series open(WeatherRecords... files) {
        return new RinexSource().open(context.withInputs((Object[]) files));
    }

    private void assertOnlyWarning(String part) {
        List<Problem> warnings = context.notes().warnings();
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).toString().contains(part), warnings.toString());
    }

    private static Epoch minute(double minute) {
        return MIDNIGHT.plusSeconds(60 * minute);
    }

    private static WeatherEstimate at(MeteoSource.Series series, double minute) {
        return series.at(minute(minute)).orElseThrow();
    }

    private static double pressure(MeteoSource.Series series, double minute) {
        return at(series, minute).weather().pressure();
    }

    /** Air of 80 % humidity that warms from 15 °C by 0.1 K a record; a height of NaN is not stated. */
    private static WeatherRecords file(double height, int firstMinute, int stepMinutes, double... hectopascals) {
        int count = hectopascals.length;
        return new WeatherRecords(
                "ZIMM",
                "ZIMMERWALD",
                Double.isNaN(height) ? OptionalDouble.empty() : OptionalDouble.of(height),
                OptionalDouble.empty(),
                IntStream.range(0, count)
                        .mapToLong(i -> minute(firstMinute + i * stepMinutes).nanos())
                        .toArray(),
                Arrays.stream(hectopascals).map(value -> 100 * value).toArray(),
                IntStream.range(0, count).mapToDouble(i -> 288.15 + 0.1 * i).toArray(),
                DoubleStream.generate(() -> 0.8).limit(count).toArray());
    }
}
