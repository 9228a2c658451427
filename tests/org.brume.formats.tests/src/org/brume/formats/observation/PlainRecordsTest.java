package org.brume.formats.observation;

import static java.lang.Double.NaN;
import static org.brume.formats.observation.Fixtures.TYPES_2;
import static org.brume.formats.observation.Fixtures.TYPES_3;
import static org.brume.formats.observation.Fixtures.assertRefused;
import static org.brume.formats.observation.Fixtures.assertWellFormed;
import static org.brume.formats.observation.Fixtures.cells;
import static org.brume.formats.observation.Fixtures.column;
import static org.brume.formats.observation.Fixtures.epoch;
import static org.brume.formats.observation.Fixtures.header;
import static org.brume.formats.observation.Fixtures.line;
import static org.brume.formats.observation.Fixtures.read;
import static org.brume.formats.observation.Fixtures.seconds;
import static org.brume.formats.observation.Fixtures.single;
import static org.brume.formats.observation.Fixtures.source;
import static org.brume.formats.observation.Fixtures.track;
import static org.brume.formats.observation.Fixtures.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainRecordsTest {
    private static final String HEADER = header("3.04", TYPES_3);

    @Test
    void readsBlankZeroAndStrippedFieldsAsMissing() {
        var read = read(HEADER, single(0, NaN, 2), single(30, 0, 4), single(60, 5), single(90, -0.5, 8));
        assertArrayEquals(new double[] {NaN, NaN, 5, -0.5}, read.values("G01", "C1C"));
        assertArrayEquals(new double[] {2, 4, NaN, 8}, read.values("G01", "L1C"));
    }

    @Test
    void keepsTheLossOfLockIndicatorApartFromValueAndStrength() {
        var read = read(HEADER, epoch(0, 0, 1), "G01         -.123 7  12345678.90158\n");
        assertArrayEquals(new double[] {-0.123}, read.values("G01", "C1C"));
        assertArrayEquals(new double[] {12_345_678.901}, read.values("G01", "L1C"));
        assertArrayEquals(
                new byte[] {0}, column(read.observations(), "G01", "C1C").lossOfLock());
        assertArrayEquals(
                new byte[] {5}, column(read.observations(), "G01", "L1C").lossOfLock());
    }

    @Test
    void usesTheStatedTime() {
        var read = read(HEADER, single(15.188, 1, 2), single(44.9999999, 1, 2));
        assertArrayEquals(new double[] {15.188, 44.9999999}, seconds(read.observations()));
    }

    @Test
    void followsTheContinuationLinesOfVersion2() {
        String types = line("    11    C1    S1    D1    P1    S2    D2    C2    C5    S5", "# / TYPES OF OBSERV")
                + line("          L5    L2", "# / TYPES OF OBSERV");
        var text = new StringBuilder(epoch(0, 0, 13, "  1G 2G03G04G05G06G07G08G09G10G11G12"));
        text.append(" ".repeat(32)).append("R13\n");
        for (int n = 1; n <= 13; n++) {
            text.append(values("", n, 40, 5)).append('\n').append(values("", 100 + n));
        }
        var read = read(header("2.11", types), text.toString());
        assertEquals(13, read.observations().tracks().size());
        assertEquals(
                Set.of("C1", "L2"),
                track(read.observations(), "G01").measurements().keySet());
        assertArrayEquals(new double[] {102}, read.values("G02", "L2"));
        assertArrayEquals(new double[] {113}, read.values("R13", "L2"));
        read.assertWarns();
    }

    @Test
    void countsOtherSystemsWithoutDecodingThem() {
        String record = epoch(0, 0, 3) + values("G01", 1, 2) + "R01 anything\nE01\n";
        var read = read(source(HEADER, record, epoch(30, 0, 1), "R02\n"), Set.of(GnssSystem.GPS));
        assertEquals(
                Map.of(GnssSystem.GLONASS, 2, GnssSystem.GALILEO, 1),
                read.file().skipped());
        assertArrayEquals(new double[] {0}, seconds(read.observations()));
    }

    @Test
    void namesTheSystemsOfAFileWithoutTheWantedOnes() {
        Source source = source(HEADER, single(0, 1, 2));
        Problem problem = assertThrows(ProblemException.class, () -> read(source, Set.of(GnssSystem.GALILEO)))
                .problem();
        assertEquals("the file has no code or phase observations of Galileo", problem.cause());
        assertTrue(problem.remedy().contains("GPS"));
    }

    @Test
    void sortsEpochsAndKeepsTheFirstOfRepeatedOnes() {
        var read = read(HEADER, single(30, 2), single(0, 1), single(30, 9, 9), epoch(60, 1, 1), values("G01", 3));
        assertArrayEquals(new double[] {0, 30, 60}, seconds(read.observations()));
        assertArrayEquals(new double[] {1, 2, 3}, read.values("G01", "C1C"));
        assertEquals("{2}", read.observations().powerFailures().toString());
        assertWellFormed(read.observations());
        read.assertWarns("repeats left out: 1");
    }

    @Test
    void leavesOutRepeatedAndUnknownSatellites() {
        var read = read(HEADER, epoch(0, 0, 4), values("G01", 1), values("G01", 2), values("T01", 3), values("G00", 4));
        assertEquals(1, cells(read.observations()).size());
        assertArrayEquals(new double[] {1}, read.values("G01", "C1C"));
        read.assertWarns("G01 appears twice", "T01 is unknown", "G00 is unknown");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "G01 20000000.125 7",
                "G01   20000000.125",
                "G01  20000000.1",
                "G01  2000 000.125",
                "G01**************",
                "G01           NaN"
            })
    void refusesANumberThatIsDamagedOrOutOfItsColumns(String line) {
        assertRefused(11, "observation", HEADER, epoch(0, 0, 1), line + "\n");
    }

    @Test
    void refusesRecordsThatDisagreeWithTheirCounts() {
        assertRefused(11, "more values", HEADER, single(0, 1, 2, 3));
        assertRefused(12, "after 1 of the 2", HEADER, epoch(0, 0, 2), values("G01", 1), single(30, 1));
        assertRefused(12, "an epoch should start", HEADER, single(0, 1), values("G02", 1));
        assertRefused(
                12,
                "an epoch should start",
                header("2.11", TYPES_2),
                epoch(0, 0, 1, "G01"),
                values("", 1, 2),
                values("", 3, 4));
        assertRefused(11, "no observation types for Galileo", HEADER, epoch(0, 0, 1), values("E01", 1));
    }

    @Test
    void refusesAnImpossibleDateAndFilesPastedTogether() {
        assertRefused(10, "no such date", HEADER, single(0, 1).replace("03 01", "02 30"));
        assertRefused(12, "second header", HEADER, single(0, 1), HEADER, single(30, 1));
    }
}
