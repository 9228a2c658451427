package org.brume.formats.clock;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Clocks;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.table.OrekitPeer;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.files.rinex.clock.RinexClock;
import org.orekit.files.rinex.clock.RinexClockParser;
import org.orekit.frames.Frame;
import org.orekit.gnss.PredefinedObservationType;

class ClockTest extends ReaderContract {
    private static final Satellite G01 = Satellite.of("G01");
    private static final Epoch START = Epoch.of(2020, 6, 25, 0, 0, 0);

    @Override
    protected String sample() {
        return """
                     3.00           C                   M                   RINEX VERSION / TYPE
                   GPS                                                      TIME SYSTEM ID
                TST  a test                                                 ANALYSIS CENTER
                ASCG 30602M004            6121151555 -1563978988  -872615261SOLN STA NAME / NUM
                                                                            END OF HEADER
                AR G01X 2020 06 25 00 00  0.000000  1    0.500000000000E-08
                AS G01  2020 06 25 00 01  0.000000  4    0.300000000003E-03  0.100000000000E-10
                -0.100000000000E-11  0.100000000000E-13
                AS G01  2020 06 25 00 00  0.000000  2   -1.000000000001e-04  1.000000000000e-11
                AS E11  2020  6 25  0  0 30.000000  1    0.700000000007D-02
                AS G01  2020  6 25  0  0 30.000000  1    0.200000000002E-03
                """;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        Clocks clocks = read(source);
        Map<String, Double> values = new HashMap<>();
        clocks.offsets().forEach((satellite, offsets) -> name(values, satellite.toString(), clocks.times(), offsets));
        return values;
    }

    @Override
    protected boolean showsCut(String start) {
        String last = start.substring(start.lastIndexOf('\n') + 1);
        return !last.isBlank() && !sample().contains("\n" + last + "\n");
    }

    private Clocks read(Source source) {
        return ClockReader.read(source, ALL_SYSTEMS, warnings::add);
    }

    @Test
    void sortsRecordsAndSkipsReceiversAndRates() {
        Clocks clocks = read(source(sample()));
        assertArrayEquals(
                new long[] {
                    START.nanos(),
                    START.plusSeconds(30).nanos(),
                    START.plusSeconds(60).nanos()
                },
                clocks.times());
        assertArrayEquals(
                new double[] {-1.000000000001e-4, 2.00000000002e-4, 3.00000000003e-4},
                clocks.offsets().get(G01));
        assertArrayEquals(
                new double[] {Double.NaN, 7.00000000007e-3, Double.NaN},
                clocks.offsets().get(Satellite.of("E11")));
        assertEquals(new FileInfo.ClockInfo("TST", START), ClockReader.head(source(sample())));
    }

    @Test
    void takesTheWiderColumnsOfVersion304() {
        String wide = sample().replace("     3.00           C", "3.04                 C")
                .replace("M                   RINEX", "M                  RINEX")
                .replaceAll("(?m)^(.{60})([A-Z]{3})", "$1     $2")
                .replaceAll("(?m)^(A[RS] .{4})", "$1     ");
        assertEquals(values(source(sample())), values(source(wide)));
        assertEquals("TST", read(source(wide)).agency());
        assertRefused(edited("3.00", "3.04"), 7, "the year");
    }

    @Test
    void convertsToGpsTime() {
        assertEquals(
                START.plusSeconds(18).nanos(), read(edited("   GPS", "   UTC")).times()[0]);
        assertEquals(
                START.plusSeconds(14),
                ClockReader.head(edited("   GPS", "   BDT")).first());
    }

    @Test
    void hasNoEpochsWithoutTheWantedSystems() {
        Clocks clocks = ClockReader.read(source(sample()), Set.of(GnssSystem.GLONASS), warnings::add);
        assertTrue(clocks.offsets().isEmpty() && clocks.times().length == 0 && warnings.isEmpty());
    }

    @Test
    void takesNinesAsMissingAndToleratesEqualRepeats() {
        assertEquals(
                Set.of(G01),
                read(edited("0.700000000007D-02", "0.999999999999E+00"))
                        .offsets()
                        .keySet());
        assertEquals(
                values(source(sample())), values(source(sample() + sample().substring(sample().indexOf("AS E11")))));
    }

    @Test
    void refusesWhatItCannotTrust() {
        assertRefused(edited("3.00", "4.00"), 1, "version 4.00");
        assertRefused(edited("   C   ", "   O   "), 1, "no RINEX clock file");
        assertRefused(source(sample().replace("   M   ", "   R   ").replace("GPS", "   ")), 5, "no time system");
        assertRefused(edited("0.700000000007D-02", "               NaN"), 10, "not a number");
        assertRefused(edited("0.700000000007D-02", "0.700000000007D-0"), 10, "cut or shifted");
        assertRefused(edited("0.700000000007D-02", "0.700000000007D-002"), 10, "two digits");
        assertRefused(edited("AS E11", "AS G01"), 11, "two different clock offsets");
        assertRefused(source(sample() + sample()), 12, "starts no clock record");
    }

    @ParameterizedTest
    @CsvSource({
        "formats/clock/COD20352.CLK, COD, G01, 2019-01-08T00:00:00, -0.141648778557E-03",
        "formats/clock/COD21925.CLK_05S, COD, G01, 2022-01-14T00:00:00, 0.458004185873E-03",
        "formats/clock/Exple_analysis_1_304.clk, USN, G16, 1994-07-14T20:59:00, -0.123456789012",
        "formats/clock/Exple_analysis_2_304.clk, IGS, G02, 2017-03-11T00:00:00, 0.868606546478E-04",
        "formats/clock/IGS0OPSFIN_20261330000_90M_30S_CLK.CLK.gz, IGS, G01, 2026-05-13T00:00:00, 2.761547232975e-04",
        "formats/clock/igs15904.clk.gz, IGS, G02, 2010-07-01T00:00:00, 2.691084288582e-04"
    })
    void readsRealFiles(String file, String agency, String name, String first, double offset) {
        Clocks clocks = read(shared(file));
        assertEquals(first, new Epoch(clocks.times()[0]).toString());
        assertEquals(offset, clocks.offsets().get(Satellite.of(name))[0]);
        assertEquals(new FileInfo.ClockInfo(agency, new Epoch(clocks.times()[0])), ClockReader.head(shared(file)));
        assertEquals(List.of(), warnings);
    }

    @Test
    void readsEveryCase() throws IOException {
        List<String> sizes = new ArrayList<>();
        for (Path file : sharedFiles("\\.clk", "cases")) {
            Clocks clocks = read(Source.of(file));
            sizes.add(clocks.agency() + " " + clocks.offsets().size() + " " + clocks.times().length);
        }
        assertTrue(sizes.containsAll(List.of("IGS 31 288", "GRG 75 2880", "WHU 109 2881")), sizes.toString());
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"COD20352.CLK", "Exple_analysis_1_304.clk", "igs15904.clk.gz"})
    void agreesWithOrekitBeforeAndAfterWriting(String file) throws IOException {
        Source source = shared("formats/clock/" + file);
        Clocks clocks = read(source);
        assertOrekitReads(clocks, source);
        Source copy = source(written(stream -> ClockWriter.write(clocks, List.of("a copy"), stream)));
        assertOrekitReads(read(copy), copy);
    }

    @Test
    void writesTwelveDigits() throws IOException {
        double[] offsets = {0, 1e-3, -9.9999999999996e-5, Double.NaN, 1.23456789012345e-13, -0.5};
        long[] times = LongStream.range(0, offsets.length)
                .map(i -> START.plusSeconds(0.5 * i).nanos())
                .toArray();
        Clocks clocks = new Clocks("TST", times, new TreeMap<>(Map.of(G01, offsets)));
        String text = written(stream -> ClockWriter.write(clocks, List.of(), stream));
        assertTrue(text.endsWith("""
                AS G01  2020 06 25 00 00  0.000000  1    0.000000000000E+00
                AS G01  2020 06 25 00 00  0.500000  1    0.100000000000E-02
                AS G01  2020 06 25 00 00  1.000000  1   -0.100000000000E-03
                AS G01  2020 06 25 00 00  2.000000  1    0.123456789012E-12
                AS G01  2020 06 25 00 00  2.500000  1   -0.500000000000E+00
                """), text);
        assertArrayEquals(
                new double[] {0, 1e-3, -1e-4, 1.23456789012e-13, -0.5},
                read(source(text)).offsets().get(G01));
    }

    private static void assertOrekitReads(Clocks clocks, Source source) {
        RinexClock peer = new RinexClockParser(
                        name -> Frame.getRoot(), PredefinedObservationType::valueOf, OrekitPeer.SCALES)
                .parse(OrekitPeer.data(source));
        Map<String, Double> expected = new HashMap<>();
        peer.getClockData()
                .forEach((name, records) -> records.stream()
                        .filter(line -> line.getDataType() == RinexClock.ClockDataType.AS)
                        .forEach(line -> expected.put(
                                name + " " + new Epoch(OrekitPeer.nanos(line.getEpoch(OrekitPeer.SCALES.getGPS()))),
                                line.getClockBias())));
        Map<String, Double> actual = new HashMap<>();
        clocks.offsets().forEach((satellite, offsets) -> name(actual, satellite.toString(), clocks.times(), offsets));
        assertEquals(expected, actual);
    }
}
