package org.brume.formats.observation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;

/** Builds small observation files, and compares what is read from them. */
final class Fixtures {
    static final Set<GnssSystem> ALL = EnumSet.allOf(GnssSystem.class);
    static final Epoch START = Epoch.of(2024, 3, 1, 0, 0, 0);
    static final String TYPES_2 = line("     2    C1    L1", "# / TYPES OF OBSERV");
    static final String TYPES_3 = line("G    2 C1C L1C", "SYS / # / OBS TYPES");

    private Fixtures() {}

    /** The result of reading, with its warnings. */
    record Read(ObservationFile file, List<Problem> warnings) {
        Observations observations() {
            return file.observations();
        }

        double[] values(String satellite, String type) {
            return column(observations(), satellite, type).values();
        }

        void assertWarns(String... causes) {
            assertEquals(causes.length, warnings.size(), warnings.toString());
            for (int i = 0; i < causes.length; i++) {
                assertTrue(warnings.get(i).cause().contains(causes[i]), warnings.toString());
            }
        }
    }

    static String line(String content, String label) {
        return String.format(Locale.ROOT, "%-60s%s\n", content, label);
    }

    /** A header of seven lines and then the given ones, which may override them. */
    static String header(String version, String... more) {
        return line(
                        String.format(Locale.ROOT, "%9s%11s%-20sM", version, "", "OBSERVATION DATA"),
                        "RINEX VERSION / TYPE")
                + line("TEST", "MARKER NAME")
                + line("1                   RECEIVER A          1.0", "REC # / TYPE / VERS")
                + line("42                  TRM59800.00     SCIS", "ANT # / TYPE")
                + line("  4000000.0000  1000000.0000  4800000.0000", "APPROX POSITION XYZ")
                + line("        0.3000        0.1000        0.2000", "ANTENNA: DELTA H/E/N")
                + timeSystem("GPS")
                + String.join("", more)
                + line("", "END OF HEADER");
    }

    static String compactHeader(String version, String... more) {
        return line(
                        (version.startsWith("2") ? "1.0" : "3.0") + "                 COMPACT RINEX FORMAT",
                        "CRINEX VERS   / TYPE")
                + line("", "CRINEX PROG / DATE")
                + header(version, more);
    }

    static String timeSystem(String code) {
        return line("  2024     3     1     0     0    0.0000000     " + code, "TIME OF FIRST OBS");
    }

    /** An epoch line of RINEX 3, so many seconds after the start. */
    static String epoch(double seconds, int flag, int count) {
        return String.format(
                Locale.ROOT, "> 2024 03 01 00 %02d%11.7f  %d%3d\n", (int) seconds / 60, seconds % 60, flag, count);
    }

    /** An epoch line of RINEX 2. */
    static String epoch(double seconds, int flag, int count, String satellites) {
        return " " + epoch(seconds, flag, count).substring(4).strip() + satellites + "\n";
    }

    /** An event of RINEX 3 without a date. */
    static String event(int flag, String... lines) {
        return String.format(Locale.ROOT, ">%31d%3d\n", flag, lines.length) + String.join("", lines);
    }

    /** A line of values without flags or trailing blanks; NaN leaves a field blank. */
    static String values(String lead, double... values) {
        var text = new StringBuilder(lead);
        for (double value : values) {
            text.append(Double.isNaN(value) ? " ".repeat(16) : String.format(Locale.ROOT, "%14.3f  ", value));
        }
        return text.toString().stripTrailing() + "\n";
    }

    /** A whole record of RINEX 3 for G01 alone. */
    static String single(double seconds, double... values) {
        return epoch(seconds, 0, 1) + values("G01", values);
    }

    static Source source(String... text) {
        return Source.of("test.rnx", String.join("", text).getBytes(StandardCharsets.ISO_8859_1));
    }

    static Read read(String... text) {
        return read(source(text), ALL);
    }

    static Read read(Source source, Set<GnssSystem> systems) {
        List<Problem> warnings = new ArrayList<>();
        return new Read(ObservationReader.read(source, systems, warnings::add), warnings);
    }

    static Read readShared(String path) {
        return read(Source.of(SharedData.path(path)), ALL);
    }

    static void assertRefused(int line, String cause, String... text) {
        Problem problem = assertThrows(ProblemException.class, () -> read(text)).problem();
        assertTrue(problem.cause().contains(cause), problem.toString());
        assertEquals("test.rnx", problem.file());
        assertEquals(line, problem.line(), problem.toString());
        assertFalse(problem.remedy().isEmpty());
    }

    static Track track(Observations observations, String satellite) {
        return observations.tracks().stream()
                .filter(track -> track.satellite().equals(Satellite.of(satellite)))
                .findFirst()
                .orElseThrow();
    }

    static Measurements column(Observations observations, String satellite, String type) {
        return Objects.requireNonNull(
                track(observations, satellite).measurements().get(type), type);
    }

    static double[] seconds(Observations observations) {
        return Arrays.stream(observations.times())
                .mapToDouble(time -> new Epoch(time).secondsSince(START))
                .toArray();
    }

    record Cell(long time, Satellite satellite, String type) {}

    record Value(double value, int lossOfLock) {}

    /** Every value that is not missing. */
    static Map<Cell, Value> cells(Observations observations) {
        Map<Cell, Value> cells = new HashMap<>();
        for (Track track : observations.tracks()) {
            track.measurements().forEach((type, column) -> {
                for (int row = 0; row < track.epochs().length; row++) {
                    if (!Double.isNaN(column.values()[row])) {
                        cells.put(
                                new Cell(observations.times()[track.epochs()[row]], track.satellite(), type),
                                new Value(column.values()[row], column.lossOfLock()[row]));
                    }
                }
            });
        }
        return cells;
    }

    static void assertSameCells(Map<Cell, Value> expected, Map<Cell, Value> actual) {
        assertFalse(expected.isEmpty());
        expected.forEach((cell, value) -> assertEquals(value, actual.get(cell), cell::toString));
        assertEquals(expected.size(), actual.size());
    }

    static void assertSameObservations(Observations expected, Observations actual) {
        assertEquals(expected.marker(), actual.marker());
        assertEquals(expected.setups(), actual.setups());
        assertArrayEquals(expected.times(), actual.times());
        assertEquals(expected.powerFailures(), actual.powerFailures());
        assertEquals(expected.glonassChannels(), actual.glonassChannels());
        assertSameCells(cells(expected), cells(actual));
    }

    /** What {@link Observations} and {@link Track} promise. */
    static void assertWellFormed(Observations observations) {
        long[] times = observations.times();
        assertEquals(times[0], observations.setups().get(0).from().nanos());
        assertTrue(IntStream.range(1, times.length).allMatch(i -> times[i - 1] < times[i]));
        assertTrue(observations.powerFailures().length() <= times.length);
        List<Satellite> satellites =
                observations.tracks().stream().map(Track::satellite).toList();
        assertEquals(List.copyOf(new TreeSet<>(satellites)), satellites);
        for (Track track : observations.tracks()) {
            int[] epochs = track.epochs();
            assertTrue(IntStream.range(1, epochs.length).allMatch(i -> epochs[i - 1] < epochs[i]));
            assertTrue(epochs[epochs.length - 1] < times.length);
            for (Measurements column : track.measurements().values()) {
                assertEquals(epochs.length, column.values().length);
                assertEquals(epochs.length, column.lossOfLock().length);
                assertTrue(Arrays.stream(column.values()).anyMatch(Double::isFinite));
            }
        }
    }
}
