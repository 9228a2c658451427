package org.brume.formats.observation;

import static org.brume.formats.observation.Fixtures.START;
import static org.brume.formats.observation.Fixtures.TYPES_3;
import static org.brume.formats.observation.Fixtures.assertRefused;
import static org.brume.formats.observation.Fixtures.compactHeader;
import static org.brume.formats.observation.Fixtures.epoch;
import static org.brume.formats.observation.Fixtures.header;
import static org.brume.formats.observation.Fixtures.line;
import static org.brume.formats.observation.Fixtures.read;
import static org.brume.formats.observation.Fixtures.seconds;
import static org.brume.formats.observation.Fixtures.single;
import static org.brume.formats.observation.Fixtures.timeSystem;
import static org.brume.formats.observation.Fixtures.track;
import static org.brume.formats.observation.Fixtures.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Setup;
import org.brume.core.time.Epoch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderTest {
    private static final String DATA = single(0, 20_000_000.125, 100_000_000.5);

    @Test
    void readsTheMarkerAndTheEquipment() {
        var read = read(header("3.04", TYPES_3, line("10001M002", "MARKER NUMBER")), DATA);
        assertEquals(
                new Marker("TEST", "TEST", "10001M002", new Vector3(4e6, 1e6, 4.8e6)),
                read.observations().marker());
        var antenna = new AntennaId("TRM59800.00", "SCIS", "42");
        assertEquals(
                List.of(new Setup(START, "RECEIVER A", antenna, new Vector3(0.1, 0.2, 0.3))),
                read.observations().setups());
        read.assertWarns();
    }

    @ParameterizedTest
    @CsvSource({"GPS, 0", "GAL, 0", "QZS, 0", "BDT, 14", "GLO, 18"})
    void convertsTheTimeSystem(String code, double offset) {
        assertArrayEquals(
                new double[] {offset},
                seconds(read(header("3.04", TYPES_3, timeSystem(code)), DATA).observations()));
    }

    @ParameterizedTest
    @CsvSource({"G, 0, 0", "C, 14, 0", "R, 18, 0", "M, 0, 1"})
    void takesAMissingTimeSystemFromTheFilesSystem(String system, double offset, int warnings) {
        String header = header("3.04", TYPES_3).replace("GPS", "   ").replace("DATA    M", "DATA    " + system);
        var read = read(header, DATA);
        assertArrayEquals(new double[] {offset}, seconds(read.observations()));
        assertEquals(warnings, read.warnings().size());
    }

    @Test
    void keepsALeapSecondApartFromItsNeighbours() {
        String record = "  0  1\n" + values("G01", 1, 2);
        var read = read(
                header("3.04", TYPES_3, timeSystem("GLO")),
                "> 2016 12 31 23 59 59.0000000" + record,
                "> 2016 12 31 23 59 60.0000000" + record,
                "> 2017 01 01 00 00  0.0000000" + record);
        assertArrayEquals(
                IntStream.of(16, 17, 18)
                        .mapToLong(second -> Epoch.of(2017, 1, 1, 0, 0, second).nanos())
                        .toArray(),
                read.observations().times());
    }

    @Test
    void refusesAnUnknownTimeSystem() {
        assertRefused(9, "\"MEZ\" is unknown", header("3.04", TYPES_3, timeSystem("MEZ")), DATA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.00", "5.00"})
    void namesAnUnsupportedVersion(String version) {
        assertRefused(1, "RINEX version " + version + " is not supported", header(version, TYPES_3), DATA);
    }

    @Test
    void namesAnUnsupportedCompactVersion() {
        assertRefused(1, "version 2.0 is not", compactHeader("3.04", TYPES_3).replaceFirst("3.0", "2.0"));
    }

    @Test
    void dividesByScaleFactors() {
        String one = line("G   10   1 L1C", "SYS / SCALE FACTOR");
        var read = read(header("3.04", one, TYPES_3), DATA);
        assertArrayEquals(new double[] {20_000_000.125}, read.values("G01", "C1C"));
        assertArrayEquals(new double[] {10_000_000.05}, read.values("G01", "L1C"));
        var all = read(header("3.04", TYPES_3, line("G  100", "SYS / SCALE FACTOR")), DATA);
        assertArrayEquals(new double[] {200_000.00125}, all.values("G01", "C1C"));
        String continued = line("G   10   2 C1C", "SYS / SCALE FACTOR") + line("           L1C", "SYS / SCALE FACTOR");
        assertArrayEquals(
                new double[] {10_000_000.05},
                read(header("3.04", TYPES_3, continued), DATA).values("G01", "L1C"));
    }

    @ParameterizedTest
    @CsvSource({"3.02, L1I, L2I", "3.02, L1X, L2X", "3.03, L1I, L2I", "3.04, L1X, L1X", "3.04, L1P, L1P"})
    void renumbersBeidouB1(String version, String written, String expected) {
        var read = read(
                header(version, line("C    1 " + written, "SYS / # / OBS TYPES")), epoch(0, 0, 1), values("C05", 7));
        assertEquals(
                Set.of(expected),
                track(read.observations(), "C05").measurements().keySet());
    }

    @Test
    void recoversFromAWrongTypeCountWhereTheLayoutIsTheSame() {
        var read = read(header("3.04", line("G    3 C1C L1C", "SYS / # / OBS TYPES")), DATA);
        assertArrayEquals(new double[] {100_000_000.5}, read.values("G01", "L1C"));
        read.assertWarns("announces 3 observation types and lists 2");
    }

    @Test
    void refusesAWrongTypeCountThatChangesTheLayout() {
        assertRefused(8, "announces 6", header("2.11", line("     6    C1    L1", "# / TYPES OF OBSERV")));
        assertRefused(10, "announces 3", compactHeader("3.04", line("G    3 C1C L1C", "SYS / # / OBS TYPES")));
    }

    @Test
    void leavesOutUnknownSignalsAndSaysSo() {
        var read = read(header("3.04", line("G    4 C3Q C1L Z1C S1C", "SYS / # / OBS TYPES")), single(0, 1, 2, 3, 4));
        assertEquals(
                Set.of("C1L"), track(read.observations(), "G01").measurements().keySet());
        read.assertWarns("Z1C is unknown", "C3Q is unknown");
    }

    @Test
    void readsGlonassChannels() {
        var read = read(header("3.04", TYPES_3, line("  2 R01  1 R02 -4", "GLONASS SLOT / FRQ #")), DATA);
        assertEquals(
                Map.of(Satellite.of("R01"), 1, Satellite.of("R02"), -4),
                read.observations().glonassChannels());
    }

    @Test
    void toleratesDamageOnlyWhereNoValueDependsOnIt() {
        String comment = line("Z\u00fcrich \u0000\u00ff", "COMMENT");
        read(header("3.04", TYPES_3, comment, line("**************", "APPROX POSITION XYZ")), DATA)
                .assertWarns("the line is ignored");
        assertRefused(9, "eccentricity", header("3.04", TYPES_3, line("        0,3000", "ANTENNA: DELTA H/E/N")));
    }

    @Test
    void warnsOfWhatWouldBiasTheResult() {
        read(header("3.04", TYPES_3).replace("ANTENNA: DELTA H/E/N", "COMMENT"), DATA)
                .assertWarns("DELTA H/E/N");
        read(header("3.04", TYPES_3, line("G tool igs20.atx", "SYS / PCVS APPLIED")), DATA)
                .assertWarns("twice");
        read(header("3.04", TYPES_3, line("      180.0000", "ANTENNA: ZERODIR AZI")), DATA)
                .assertWarns("turned");
        read(header("3.04", TYPES_3, line("AIRBORNE", "MARKER TYPE")), DATA).assertWarns("moving");
    }

    @Test
    void warnsIfTheDataEndWellBeforeThePromisedEnd() {
        String last = line("  2024     3     1    23    59   30.0000000     GPS", "TIME OF LAST OBS");
        read(header("3.04", TYPES_3, last), DATA).assertWarns("TIME OF LAST OBS is 2024-03-01T23:59:30");
        read(header("3.04", TYPES_3, last.replace("23    59", " 0     0")), DATA)
                .assertWarns();
    }

    @Test
    void refusesAFileWithoutEpochsOrTypes() {
        assertRefused(9, "no epochs", header("3.04", TYPES_3));
        assertRefused(8, "no observation types", header("3.04"), DATA);
        assertRefused(0, "empty", "");
    }
}
