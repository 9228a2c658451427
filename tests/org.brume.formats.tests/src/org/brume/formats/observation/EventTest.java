package org.brume.formats.observation;

import static java.lang.Double.NaN;
import static org.brume.formats.observation.Fixtures.START;
import static org.brume.formats.observation.Fixtures.TYPES_3;
import static org.brume.formats.observation.Fixtures.assertRefused;
import static org.brume.formats.observation.Fixtures.epoch;
import static org.brume.formats.observation.Fixtures.event;
import static org.brume.formats.observation.Fixtures.header;
import static org.brume.formats.observation.Fixtures.line;
import static org.brume.formats.observation.Fixtures.read;
import static org.brume.formats.observation.Fixtures.seconds;
import static org.brume.formats.observation.Fixtures.single;
import static org.brume.formats.observation.Fixtures.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.brume.core.geodesy.Vector3;
import org.brume.core.observation.AntennaId;
import org.brume.core.observation.Setup;
import org.junit.jupiter.api.Test;

class EventTest {
    private static final String FIRST = header("3.04", TYPES_3) + single(0, 1, 2);
    private static final String COMMENT = line("> spliced here", "COMMENT");
    private static final String SAME_MARKER = line("TEST", "MARKER NAME");

    @Test
    void marksAPowerFailureAtTheNextEpochWithData() {
        var read = read(FIRST, epoch(30, 1, 1), values("G01", 3), single(60, 4), epoch(90, 1, 0), single(120, 5));
        assertEquals("{1, 3}", read.observations().powerFailures().toString());
        assertArrayEquals(new double[] {0, 30, 60, 120}, seconds(read.observations()));
    }

    @Test
    void passesOverCommentsExternalEventsAndSlipRecords() {
        var read = read(
                FIRST,
                event(4, COMMENT, COMMENT),
                epoch(10, 5, 0),
                epoch(20, 6, 1),
                values("G01", 9, 9),
                single(30, 3, 4));
        assertArrayEquals(new double[] {0, 30}, seconds(read.observations()));
        assertArrayEquals(new double[] {2, 4}, read.values("G01", "L1C"));
        assertEquals(1, read.observations().setups().size());
        read.assertWarns();
    }

    @Test
    void passesOverSlipRecordsThatTakeSeveralLinesInVersion2() {
        String types = line("     6    C1    L1    P2    L2    S1    S2", "# / TYPES OF OBSERV");
        String slips = epoch(0, 6, 13, "G01".repeat(12)) + " ".repeat(32) + "G02\n"
                + values("", 9).repeat(26);
        var read = read(header("2.11", types), slips, epoch(30, 0, 1, "G01"), values("", 1), "\n");
        assertArrayEquals(new double[] {30}, seconds(read.observations()));
    }

    @Test
    void appliesNewTypes() {
        var read = read(FIRST, event(4, line("G    3 L2W L1C C1C", "SYS / # / OBS TYPES")), single(30, 3, 4, 5));
        assertArrayEquals(new double[] {1, 5}, read.values("G01", "C1C"));
        assertArrayEquals(new double[] {2, 4}, read.values("G01", "L1C"));
        assertArrayEquals(new double[] {NaN, 3}, read.values("G01", "L2W"));
    }

    @Test
    void startsASetupForEachChangeOfEquipment() {
        List<Setup> setups = read(
                        FIRST,
                        event(4, line("7                   LEIAR25.R4      LEIT", "ANT # / TYPE")),
                        single(30, 1),
                        event(4, line("2                   RECEIVER B", "REC # / TYPE / VERS")),
                        single(60, 1),
                        event(3, SAME_MARKER, line("        1.5000", "ANTENNA: DELTA H/E/N")),
                        single(90, 1))
                .observations()
                .setups();
        var antenna = new AntennaId("LEIAR25.R4", "LEIT", "7");
        var before = new Vector3(0.1, 0.2, 0.3);
        assertEquals(
                List.of(
                        new Setup(START.plusSeconds(30), "RECEIVER A", antenna, before),
                        new Setup(START.plusSeconds(60), "RECEIVER B", antenna, before),
                        new Setup(START.plusSeconds(90), "RECEIVER B", antenna, new Vector3(0, 0, 1.5))),
                setups.subList(1, setups.size()));
    }

    @Test
    void refusesAnotherMarker() {
        assertRefused(13, "\"TEST\" to \"TEST2\"", FIRST, event(3, line("TEST2", "MARKER NAME")), single(30, 1));
        assertRefused(13, "marker changes", FIRST, event(4, line("ELSE", "MARKER NAME")), single(30, 1));
        assertRefused(12, "not named", FIRST, event(3, COMMENT), single(30, 1));
    }

    @Test
    void acceptsTheLongIdOfTheSameMarkerAndANameGivenBeforeTheData() {
        var longId = read(FIRST, event(4, line("TEST00DEU", "MARKER NAME")), single(30, 1));
        assertEquals("TEST", longId.observations().marker().station());
        var renamed = read(header("3.04", TYPES_3), event(3, line("ELSE", "MARKER NAME")), single(0, 1));
        assertEquals("ELSE", renamed.observations().marker().station());
    }

    @Test
    void refusesAnAntennaThatKeepsMoving() {
        assertRefused(12, "antenna is moving", FIRST, event(2), single(30, 1));
    }

    @Test
    void leavesOutAMoveThatEndsOnTheSameMarker() {
        var read = read(FIRST, event(2), single(30, 9, 9), event(3, SAME_MARKER), single(60, 3), event(2));
        assertArrayEquals(new double[] {0, 60}, seconds(read.observations()));
        assertArrayEquals(new double[] {2, NaN}, read.values("G01", "L1C"));
        assertTrue(read.observations().powerFailures().get(1));
        read.assertWarns("epochs left out: 1");
    }
}
