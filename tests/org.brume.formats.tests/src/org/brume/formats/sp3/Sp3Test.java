package org.brume.formats.sp3;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Orbits;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.table.OrekitPeer;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Coordinate;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.frames.Frame;

class Sp3Test extends ReaderContract {
    private static final Satellite G01 = Satellite.of("G01");
    private static final Satellite R07 = Satellite.of("R07");
    private static final Epoch START = Epoch.of(2020, 6, 25, 0, 0, 0);

    @Override
    protected String sample() {
        return """
                #dV2020  6 25  0  0  0.00000000       3 ORBIT IGb14 FIT  TST
                ## 2111 345600.00000000   900.00000000 59025 0.0000000000000
                +    3   G01R07L51  0  0  0  0  0  0  0  0  0  0  0  0  0  0
                %c M  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
                %c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
                /* a comment
                *  2020  6 25  0  0  0.00000000
                PG01  15000.123456 -20000.654321   8000.000001    101.234567  7  6  8 110
                EP    55   55   55     222  1234567 -1234567  5999999      -30       21 -1230000
                VG01  -8880.111111 -23142.222222 -14050.333333      0.089376
                EV    22   22   22     111  1234567  1234567  1234567  1234567  1234567  1234567
                PR07      0.000000      0.000000      0.000000    -20.500000
                PL51   5000.000000   4000.000000   3000.000000 999999.999999
                *  2020  6 25  0 15  0.00000000
                PG01  15100.123456 -20100.654321   8100.000001    102.234567              E
                PR07  25500.000000      0.000000      0.000000 999999.999999
                *  2020  6 25  0 30  0.00000000
                PR07  25400.000000   1000.000000   2000.000000
                PG01  15200.123456 -20200.654321   8200.000001    103.234567                  M
                EOF
                """;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        Orbits orbits = read(source);
        Map<String, Double> values = new HashMap<>();
        orbits.paths().forEach((satellite, path) -> {
            name(values, satellite + " x", orbits.times(), path.x());
            name(values, satellite + " y", orbits.times(), path.y());
            name(values, satellite + " z", orbits.times(), path.z());
            for (int i = 0; i < orbits.times().length; i++) {
                if (!Double.isNaN(path.x()[i])) {
                    values.put(satellite + " manoeuvre " + i, path.manoeuvres().get(i) ? 1.0 : 0.0);
                }
            }
        });
        orbits.clocks()
                .offsets()
                .forEach((satellite, offsets) ->
                        name(values, satellite + " clock", orbits.clocks().times(), offsets));
        return values;
    }

    @Override
    protected boolean showsCut(String start) {
        return true;
    }

    private Orbits read(Source source) {
        return Sp3Reader.read(source, ALL_SYSTEMS, warnings::add);
    }

    @Test
    void readsUnitsMissingValuesAndFlags() {
        Orbits orbits = read(source(sample()));
        assertEquals("TST IGb14", orbits.agency() + " " + orbits.frame());
        assertEquals(Set.of(G01, R07), orbits.paths().keySet());
        assertEquals(-20_000_654.321, orbits.paths().get(G01).y()[0], 1e-7);
        assertArrayEquals(
                new double[] {Double.NaN, 25_500e3, 25_400e3},
                orbits.paths().get(R07).x());
        assertArrayEquals(
                new double[] {101.234567e-6, Double.NaN, 103.234567e-6},
                orbits.clocks().offsets().get(G01),
                1e-18);
        assertArrayEquals(
                new double[] {-20.5e-6, Double.NaN, Double.NaN},
                orbits.clocks().offsets().get(R07),
                1e-18);
        assertEquals("{2}", orbits.paths().get(G01).manoeuvres().toString());
    }

    @Test
    void leavesOutOtherSystems() {
        assertEquals(
                Set.of(R07),
                Sp3Reader.read(source(sample()), Set.of(GnssSystem.GLONASS), warnings::add)
                        .paths()
                        .keySet());
        Orbits none = Sp3Reader.read(source(sample()), Set.of(GnssSystem.GALILEO), warnings::add);
        assertTrue(none.paths().isEmpty() && none.clocks().offsets().isEmpty() && warnings.isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"GPS,0", "ccc,0", "GAL,0", "UTC,18", "GLO,18", "BDT,14", "TAI,-19"})
    void convertsToGpsTime(String code, int seconds) {
        Source source = edited("cc GPS", "cc " + code);
        Epoch first = START.plusSeconds(seconds);
        assertEquals(first.nanos(), read(source).times()[0]);
        assertEquals(new FileInfo.OrbitInfo("TST", first, first.plusSeconds(1800)), Sp3Reader.head(source));
    }

    @Test
    void refusesWhatItCannotTrust() {
        assertRefused(edited("#dV", "#eV"), 1, "version \"e\"");
        assertRefused(source("<html>\n"), 1, "no SP3 file");
        assertRefused(edited("cc GPS", "cc TCB"), 4, "TCB");
        assertRefused(edited("15000.123456", "         NaN"), 8, "X coordinate is not a number");
        assertRefused(edited("102.234567              E", "102.23"), 15, "cut or shifted");
        assertRefused(edited(" 0 15  0.0", " 0  0  0.0"), 14, "does not come after");
        assertRefused(edited("*  2020  6 25  0 15  0.00000000\n", ""), 14, "G01 has a second position");
    }

    @Test
    void warnsOfPredictionsMissingEpochsAndJoinedFiles() {
        read(source(sample().replace("   E\n", "    P   P\n").replace("   M\n", "    P\n")));
        assertWarnedOnce("predicted orbits or clocks, the first at 2020-06-25T00:15:00");
        read(edited("  3 ORBIT", " 96 ORBIT"));
        assertWarnedOnce("truncated");
        read(edited("EOF\n", ""));
        assertWarnedOnce("truncated");
        read(source(sample() + sample()));
        assertWarnedOnce("after EOF");
    }

    @ParameterizedTest
    @CsvSource({
        "emr08874.sp3.gz, G01, 1997-01-09T00:00:00, 15216987.064, 10.539895, ''",
        "NGA0OPSRAP_20251850000_01D_15M_ORB.SP3.gz, G01, 2025-07-04T00:00:00, -17272048.721, 307.266012, predicted",
        "igs13920.sp3.Z, G01, 2006-09-09T21:00:00, 14762870.644, 75.753111, broadcast",
        "igs15904.sp3.gz, G01, 2010-07-01T00:00:00, 18392619.117, NaN, ''",
        "gbm18432.sp3.Z, C01, 2015-05-05T00:00:00, -32323399.959, -434.415658, ''",
        "ESA0OPSULT_20232320600_02D_15M_ORB.SP3.gz, G13, 2023-08-20T06:00:00, -13734801.216, 562.319095, predicted",
        "COD0MGXFIN_20230500000_01D_05M_ORB.SP3.gz, G01, 2023-02-19T00:00:00, 20308731.285, 211.020877, ''"
    })
    void readsRealFiles(String file, String name, String first, double x, double microseconds, String warning) {
        Orbits orbits = read(shared("formats/sp3/" + file));
        double[] clock = orbits.clocks().offsets().getOrDefault(Satellite.of(name), new double[] {Double.NaN});
        assertEquals(first, new Epoch(orbits.times()[0]).toString());
        assertEquals(x, orbits.paths().get(Satellite.of(name)).x()[0], 1e-7);
        assertEquals(microseconds, clock[0] * 1e6, 1e-9);
        if (!warning.isEmpty()) {
            assertWarnedOnce(warning);
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void readsEveryCaseOverTheSpanThatItsHeaderAnnounces() throws IOException {
        for (Path file : sharedFiles("\\.sp3", "cases")) {
            Orbits orbits = read(Source.of(file));
            long[] times = orbits.times();
            assertEquals(
                    new FileInfo.OrbitInfo(orbits.agency(), new Epoch(times[0]), new Epoch(times[times.length - 1])),
                    Sp3Reader.head(Source.of(file)));
            assertTrue(orbits.paths().size() >= 30, file.toString());
        }
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource({"igs15904.sp3.gz, #c", "gbm18432.sp3.Z, #c", "COD0MGXFIN_20230500000_01D_05M_ORB.SP3.gz, #d"})
    void agreesWithOrekitBeforeAndAfterWriting(String file, String version) throws IOException {
        Source source = shared("formats/sp3/" + file);
        Orbits orbits = read(source);
        assertOrekitReads(orbits, source);
        String text = written(stream -> Sp3Writer.write(orbits, List.of("a copy"), stream));
        assertTrue(text.startsWith(version));
        assertOrekitReads(orbits, source(text));
    }

    @Test
    void writesWhatItReadsAndTurnsToVersionDForLongComments() throws IOException {
        Orbits orbits = read(source(sample()));
        String text = written(stream -> Sp3Writer.write(orbits, List.of("many words ".repeat(30)), stream));
        assertTrue(text.startsWith("#dP2020  6 25  0  0  0.00000000       3 ORBIT IGb14 FIT  TST\n"
                + sample().lines().toList().get(1)));
        assertTrue(text.lines().allMatch(line -> line.length() <= 80));
        assertEquals(values(source(sample())), values(source(text)));
        assertEquals(List.of(), warnings);
        assertOrekitReads(orbits, source(text));
    }

    private static void assertOrekitReads(Orbits orbits, Source source) {
        SP3 peer = new SP3Parser(3.986004415e14, 7, name -> Frame.getRoot(), OrekitPeer.SCALES)
                .parse(OrekitPeer.data(source));
        orbits.paths().forEach((satellite, path) -> {
            double[] clocks = orbits.clocks().offsets().get(satellite);
            int count = 0;
            for (var segment : peer.getEphemeris(satellite.toString()).getSegments()) {
                for (SP3Coordinate point : segment.getCoordinates()) {
                    int i = Arrays.binarySearch(orbits.times(), OrekitPeer.nanos(point.getDate()));
                    assertArrayEquals(
                            point.getPosition().toArray(), new double[] {path.x()[i], path.y()[i], path.z()[i]}, 1e-7);
                    assertEquals(point.getClockCorrection(), clocks == null ? Double.NaN : clocks[i], 1e-18);
                    assertEquals(
                            point.hasOrbitManeuverEvent(), path.manoeuvres().get(i));
                    count++;
                }
            }
            assertEquals(count, Arrays.stream(path.x()).filter(Double::isFinite).count());
        });
    }
}
