package org.brume.formats.observation;

import static java.lang.Double.NaN;
import static org.brume.formats.observation.Fixtures.TYPES_2;
import static org.brume.formats.observation.Fixtures.TYPES_3;
import static org.brume.formats.observation.Fixtures.assertRefused;
import static org.brume.formats.observation.Fixtures.column;
import static org.brume.formats.observation.Fixtures.compactHeader;
import static org.brume.formats.observation.Fixtures.epoch;
import static org.brume.formats.observation.Fixtures.event;
import static org.brume.formats.observation.Fixtures.line;
import static org.brume.formats.observation.Fixtures.read;
import static org.brume.formats.observation.Fixtures.seconds;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompactRecordsTest {
    private static final String HEADER = compactHeader("3.04", TYPES_3);
    private static final String FIRST = start(0, "G01") + "3&1000 3&-5000\n";

    /** An epoch line that starts afresh, and an empty clock line. */
    private static String start(double seconds, String satellites) {
        return epoch(seconds, 0, satellites.length() / 3).strip() + "      " + satellites + "\n\n";
    }

    /** Changes the units of the seconds, and has an empty clock line. */
    private static String second(int units) {
        return " ".repeat(20) + units + "\n\n";
    }

    @Test
    void addsUpDifferencesOfRisingOrder() {
        var read = read(
                HEADER,
                FIRST,
                second(1),
                "7000 1\n",
                second(2),
                "12000 0\n",
                second(3),
                "6000 0\n",
                second(4),
                "6000 0\n");
        assertArrayEquals(new double[] {1, 8, 27, 64, 125}, read.values("G01", "C1C"));
        assertArrayEquals(new double[] {-5, -4.999, -4.998, -4.997, -4.996}, read.values("G01", "L1C"));
        assertArrayEquals(new double[] {0, 1, 2, 3, 4}, seconds(read.observations()));
    }

    @Test
    void honoursTheOrderOfEachArc() {
        var read = read(HEADER, start(0, "G01"), "1&1000 0&1000\n", second(1), "1000 5000\n", second(2), "1000 7000\n");
        assertArrayEquals(new double[] {1, 2, 3}, read.values("G01", "C1C"));
        assertArrayEquals(new double[] {1, 5, 7}, read.values("G01", "L1C"));
    }

    @Test
    void carriesFlagsUntilTheyAreCleared() {
        var read = read(HEADER, FIRST, second(1), "0 0   1\n", second(2), "0 0\n", second(3), "0 0   &\n");
        assertArrayEquals(
                new byte[] {0, 1, 1, 0},
                column(read.observations(), "G01", "L1C").lossOfLock());
    }

    @Test
    void clearsTheFlagsOfABlankValueInVersion1Only() {
        String first = "3&1000 3&1000   1\n";
        String old = "&" + epoch(0, 0, 1, "G01").substring(1) + "\n" + first;
        var version1 = read(
                compactHeader("2.11", TYPES_2),
                old,
                second(1).substring(3),
                "0\n",
                second(2).substring(3),
                "0 3&2000\n");
        assertArrayEquals(new double[] {1, NaN, 2}, version1.values("G01", "L1"));
        assertArrayEquals(
                new byte[] {1, 0, 0},
                column(version1.observations(), "G01", "L1").lossOfLock());
        var version3 = read(HEADER, start(0, "G01"), first, second(1), "0\n", second(2), "0 3&2000\n");
        assertArrayEquals(
                new byte[] {1, 0, 1},
                column(version3.observations(), "G01", "L1C").lossOfLock());
    }

    @Test
    void appliesEventsAndPassesOverReservedLines() {
        String types = event(4, line("G    1 L2W", "SYS / # / OBS TYPES"));
        var read = read(HEADER, FIRST, "& note\n", types, start(30, "G01"), "3&9000\n");
        assertArrayEquals(new double[] {NaN, 9}, read.values("G01", "L2W"));
        read.assertWarns();
    }

    @Test
    void tellsARepeatedEpochFromEmptyLinesAtTheEnd() {
        var read = read(HEADER, FIRST, "\n\n1000 0\n", second(1), "0 0\n", "\n\n\n\n");
        assertArrayEquals(new double[] {1, 3}, read.values("G01", "C1C"));
        read.assertWarns("repeats left out: 1");
    }

    @Test
    void refusesADifferenceWithoutItsStart() {
        assertRefused(14, "without a value", HEADER, start(0, "G01"), "1000 1000\n");
        assertRefused(17, "without a value", HEADER, FIRST, start(30, "G01"), "1000 1000\n");
        assertRefused(20, "without a value", HEADER, FIRST, second(1), "0\n", second(2), "0 0\n");
        String other = " ".repeat(20) + "1" + " ".repeat(22) + "2\n\n3&1 3&1\n";
        String back = " ".repeat(20) + "2" + " ".repeat(22) + "1\n\n0 0\n";
        assertRefused(20, "without a value", HEADER, FIRST, other, back);
    }

    @Test
    void noticesALostLine() {
        assertRefused(17, "more values", HEADER, FIRST, second(1), second(2), "0 0\n");
        assertRefused(16, "clock offset", HEADER, FIRST, "\n0 0\n", second(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3&12x 3&1", "9&1 3&1", "3& 3&1", "3&1.5 3&1", "3&123456789012345678901"})
    void refusesADamagedNumber(String line) {
        assertRefused(14, "is no number", HEADER, start(0, "G01"), line + "\n");
    }
}
