package org.brume.formats.meteo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherRecords;
import org.brume.formats.FileInfo;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeteoTest extends ReaderContract {
    private static final double NONE = Double.NaN;
    private static final String SENSOR = "  6378337.0000        0.0000        0.0000      201.5000 PR";

    @Override
    protected String sample() {
        return """
                     3.05           METEOROLOGICAL DATA                     RINEX VERSION / TYPE
                test00deu                                                   MARKER NAME
                    10    HR    WS    WD    RI    HI    ZW    ZD    TD    ZT# / TYPES OF OBSERV
                          PR                                                # / TYPES OF OBSERV
                Maker               Model                         0.2    PR SENSOR MOD/TYPE/ACC
                Maker               Model                         0.5    TD SENSOR MOD/TYPE/ACC
                  6378337.0000        0.0000        0.0000      201.5000 PR SENSOR POS XYZ/H
                        0.0000        0.0000        0.0000      300.0000 TD SENSOR POS XYZ/H
                                                                            END OF HEADER
                 2020  6 25  0 10  0   55.5    1.0    2.0    3.0    4.0    5.0    6.0  -12.5
                        7.0  999.9
                 2020 06 25 00 00 00 -999.9    1.0    2.0    3.0    4.0    5.0    6.0  999.9
                        7.0 1001.2
                 2020  6 25  0 20  0           1.0    2.0    3.0    4.0    5.0    6.0    0.0
                        7.0 1003.4
                """;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        WeatherRecords records = read(source);
        Map<String, Double> values = new HashMap<>();
        name(values, "pressure", records.times(), records.pressure());
        name(values, "temperature", records.times(), records.temperature());
        name(values, "humidity", records.times(), records.relativeHumidity());
        records.barometerHeight().ifPresent(height -> values.put("height", height));
        records.pressureAccuracy().ifPresent(accuracy -> values.put("accuracy", accuracy));
        return values;
    }

    @Override
    protected boolean showsCut(String start) {
        return !start.matches("(?s).*7\\.0 +\\d+\\.\\d\n?");
    }

    private WeatherRecords read(Source source) {
        return MeteoReader.read(source, warnings::add);
    }

    @Test
    void readsAnyOrderContinuationLinesAndMissingValues() {
        WeatherRecords records = read(source(sample()));
        assertEquals("TEST00DEU test00deu", records.station() + " " + records.markerName());
        assertEquals(Epoch.of(2020, 6, 25, 0, 0, 0).nanos(), records.times()[0]);
        assertArrayEquals(new double[] {100_120, 99_990, 100_340}, records.pressure(), 1e-9);
        assertArrayEquals(new double[] {NONE, 260.65, 273.15}, records.temperature(), 1e-9);
        assertArrayEquals(new double[] {NONE, 0.555, NONE}, records.relativeHumidity(), 1e-12);
        assertEquals(OptionalDouble.of(201.5), records.barometerHeight());
        assertEquals(OptionalDouble.of(20), records.pressureAccuracy());
    }

    @Test
    void takesTwoDigitYearsInAnyVersionAndBlankContinuationLines() {
        assertEquals(values(source(sample())), values(edited("\n 2020 ", "\n 20 ")));
        assertArrayEquals(
                new double[] {100_120, NONE, 100_340},
                read(edited("        7.0  999.9", "")).pressure(),
                1e-9);
    }

    @Test
    void zerosThroughoutAreNoMeasurement() {
        WeatherRecords records = read(edited("1003.4", "   0.0"));
        assertEquals(NONE, records.pressure()[2]);
        assertEquals(NONE, records.temperature()[2]);
    }

    @Test
    void takesTheBarometersHeightFromWhatIsKnown() {
        assertEquals(200, read(edited("201.5000", "  0.0000")).barometerHeight().orElseThrow(), 1e-6);
        assertEquals(
                OptionalDouble.of(201.5), read(edited("6378337.0", "      0.0")).barometerHeight());
        assertEquals(
                OptionalDouble.empty(),
                read(edited(SENSOR, "        0.0000".repeat(4) + " PR")).barometerHeight());
        assertEquals(
                OptionalDouble.of(155), read(edited("201.5000", "155.0000")).barometerHeight());
        assertWarnedOnce("its coordinates lie at 200.0 m");
    }

    @Test
    void warnsOfRepeatedEpochsAndAWrongCount() {
        assertArrayEquals(
                new double[] {100_120, 99_990},
                read(edited(" 0 20  0", " 0 10  0")).pressure(),
                1e-9);
        assertWarnedOnce("different records");
        assertEquals(values(source(sample())), values(edited("    10    HR", "     9    HR")));
        assertWarnedOnce("announces 9 types");
    }

    @Test
    void refusesWhatItCannotTrust() {
        assertRefused(edited("3.05", "5.00"), 1, "version 5.00");
        assertRefused(edited("METEOROLOGICAL", "OBSERVATION   "), 1, "no RINEX meteorological file");
        assertRefused(edited("1001.2", "   NaN"), 13, "pressure is not a number");
        assertRefused(edited("1001.2", "100"), 13, "cut or shifted");
        assertRefused(edited("1001.2", "   1001.2"), 13, "cut or shifted");
        assertRefused(edited("1001.2", "1001.2    1.0"), 13, "more values");
        assertRefused(edited("2020 06 25", "2020 06 31"), 12, "no such date");
    }

    @ParameterizedTest
    @CsvSource({
        "BAUT00DEU_R_20223131300_01H_10S_MM.rnx, BAUT00DEU, 2022-11-09T13:00:01, 993.4, 12.1, 63.5, 211.9, 100",
        "POTS00DEU_R_20232540000_01D_05M_MM.rnx.gz, POTS00DEU, 2023-09-11T00:00:00, 1005.8, 19.8, 68.6, 132.8177, 10",
        "abvi0010.15m, ABVI, 2015-01-01T00:00:00, 1018.6, 25.6, 78.9, NaN, NaN",
        "gode0030.96m, GODE, 1996-01-03T00:23:36, 999.3, 3.7, 100.1, NaN, NaN",
        "pots0320.18m, POTS, 2018-02-01T00:00:00, 987.1, 4.5, 87.3, NaN, 10",
        "rinex4-example.rnx, BAKO, 2021-01-07T00:00:00, 993.3, 23.0, 90.0, 158.117, NaN",
        "zimm0010.21m, ZIMM, 2021-01-01T00:25:02, 900.2, -4.6, 70.0, NaN, NaN"
    })
    void readsRealFiles(
            String file,
            String station,
            LocalDateTime first,
            double hectopascals,
            double celsius,
            double percent,
            double height,
            double accuracy) {
        Source source = shared("meteo/rinex-met/" + file);
        WeatherRecords records = read(source);
        assertEquals(new FileInfo.WeatherInfo(station, Epoch.of(first)), MeteoReader.head(source));
        assertEquals(Epoch.of(first).nanos(), records.times()[0]);
        assertEquals(100 * hectopascals, records.pressure()[0], 1e-9);
        assertEquals(celsius + 273.15, records.temperature()[0], 1e-9);
        assertEquals(percent / 100, records.relativeHumidity()[0], 1e-9);
        assertEquals(height, records.barometerHeight().orElse(NONE));
        assertEquals(accuracy, records.pressureAccuracy().orElse(NONE), 1e-9);
        assertEquals(List.of(), warnings);
    }

    @Test
    void readsEveryCase() throws IOException {
        for (Path file : sharedFiles("\\.\\d\\dm$", "cases")) {
            double[] pressure = read(Source.of(file)).pressure();
            assertTrue(pressure.length > 40 && Arrays.stream(pressure).allMatch(value -> value > 8e4 && value < 11e4));
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void writesWhatItReads() throws IOException {
        WeatherRecords records = read(source(sample()));
        String text =
                written(stream -> MeteoWriter.write(records, new Vector3(6_378_337, 0, 0), List.of("a copy"), stream));
        assertTrue(text.contains(SENSOR) && text.endsWith("\n 2020  6 25  0 20  0 1003.4    0.0 -999.9\n"), text);
        assertEquals(values(source(sample())), values(source(text)));
        assertEquals(records.station(), read(source(text)).station());
        assertEquals(List.of(), warnings);
    }
}
