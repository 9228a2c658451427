package org.brume.formats.observation;

import static java.lang.Double.NaN;
import static org.brume.formats.observation.Fixtures.START;
import static org.brume.formats.observation.Fixtures.TYPES_3;
import static org.brume.formats.observation.Fixtures.assertSameObservations;
import static org.brume.formats.observation.Fixtures.assertWellFormed;
import static org.brume.formats.observation.Fixtures.column;
import static org.brume.formats.observation.Fixtures.epoch;
import static org.brume.formats.observation.Fixtures.header;
import static org.brume.formats.observation.Fixtures.line;
import static org.brume.formats.observation.Fixtures.read;
import static org.brume.formats.observation.Fixtures.readShared;
import static org.brume.formats.observation.Fixtures.seconds;
import static org.brume.formats.observation.Fixtures.single;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.junit.jupiter.api.Test;

class ObservationJoinerTest {
    private static final String HEADER = header("3.04", TYPES_3);

    private final List<Problem> warnings = new ArrayList<>();

    /** G01 with the same code at each of these seconds. */
    private static Observations part(double code, int... seconds) {
        return read(
                        HEADER,
                        IntStream.of(seconds)
                                .mapToObj(second -> single(second, code))
                                .collect(Collectors.joining()))
                .observations();
    }

    private Observations join(double from, double to, Observations... parts) {
        return ObservationJoiner.join(List.of(parts), START.plusSeconds(from), START.plusSeconds(to), warnings::add);
    }

    @Test
    void returnsASinglePartInsideTheWindowAsItIs() {
        Observations part = part(1, 0, 30);
        assertTrue(part == join(0, 31, part(2, 60), part));
    }

    @Test
    void includesTheStartOfTheWindowAndExcludesItsEnd() {
        Observations joined = join(30, 90, part(1, 0, 30, 60, 90));
        assertArrayEquals(new double[] {30, 60}, seconds(joined));
        assertWellFormed(joined);
    }

    @Test
    void mayHaveNoEpochs() {
        Observations joined = join(100, 200, part(1, 0, 30));
        assertEquals(0, joined.times().length);
        assertEquals(List.of(), joined.tracks());
        assertEquals(1, joined.setups().size());
    }

    @Test
    void sharesOneEpochWithoutAWarning() {
        Observations joined = join(0, 999, part(2, 60, 90), part(1, 0, 30, 60));
        assertArrayEquals(
                new double[] {1, 1, 2, 2}, column(joined, "G01", "C1C").values());
        assertEquals(1, joined.setups().size());
        assertEquals(List.of(), warnings);
    }

    @Test
    void doesNotInterleaveFilesThatOverlap() {
        Observations joined = join(0, 999, part(1, 0, 30, 60), part(2, 15, 30, 45, 60, 75));
        assertArrayEquals(new double[] {0, 30, 60, 75}, seconds(joined));
        assertArrayEquals(
                new double[] {1, 1, 1, 2}, column(joined, "G01", "C1C").values());
        assertTrue(warnings.get(0).cause().contains("4 epochs of the later file"));
    }

    @Test
    void fillsALongGapFromALaterFile() {
        assertArrayEquals(new double[] {0, 900, 1800}, seconds(join(0, 9999, part(1, 0, 1800), part(2, 900))));
    }

    @Test
    void carriesOverEquipmentPowerFailuresTypesAndChannels() {
        String header = header(
                "3.04",
                line("G    1 L2W", "SYS / # / OBS TYPES"),
                line("2                   RECEIVER B", "REC # / TYPE / VERS"),
                line("  1 R01  1", "GLONASS SLOT / FRQ #"));
        Observations second = read(header, single(60, 5), epoch(90, 1, 1), "G01         6.0001\n")
                .observations();
        Observations joined = join(30, 999, part(1, 0, 30), second);
        assertEquals(
                List.of("RECEIVER A", "RECEIVER B"),
                joined.setups().stream().map(Setup::receiver).toList());
        assertEquals(START.plusSeconds(60), joined.setups().get(1).from());
        assertEquals("{2}", joined.powerFailures().toString());
        assertArrayEquals(new double[] {NaN, 5, 6}, column(joined, "G01", "L2W").values());
        assertArrayEquals(new byte[] {0, 0, 1}, column(joined, "G01", "L2W").lossOfLock());
        assertEquals(Map.of(Satellite.of("R01"), 1), joined.glonassChannels());
        assertWellFormed(joined);
    }

    @Test
    void refusesAnotherStation() {
        Observations other = read(HEADER.replace("TEST", "ELSE"), single(30, 1)).observations();
        var error = assertThrows(ProblemException.class, () -> join(0, 999, part(1, 0), other));
        assertTrue(error.getMessage().contains("TEST and ELSE"));
    }

    @Test
    void restoresARealFileFromItsPieces() {
        Observations whole = readShared("formats/hatanaka/brst155h.20d.gz").observations();
        var first = new Epoch(whole.times()[0]);
        List<Observations> pieces = IntStream.of(2400, 0, 1200)
                .mapToObj(from -> ObservationJoiner.join(
                        List.of(whole), first.plusSeconds(from), first.plusSeconds(from + 1201), warnings::add))
                .toList();
        assertSameObservations(whole, ObservationJoiner.join(pieces, first, first.plusSeconds(3600), warnings::add));
        assertEquals(List.of(), warnings);
    }
}
