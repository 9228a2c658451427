package org.brume.formats.sp3;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Orbits;
import org.brume.core.time.Epoch;
import org.brume.formats.table.Comments;
import org.brume.formats.table.Fields;
import org.brume.formats.text.TextOutput;
import org.jspecify.annotations.Nullable;

/** Writes SP3-c, or SP3-d if there are too many satellites or comments for that. */
public final class Sp3Writer {
    private static final int SATELLITES_PER_LINE = 17;
    private static final int SATELLITE_LINES_IN_C = 5;
    private static final int COMMENT_LINES_IN_C = 4;
    private static final int COMMENT_WIDTH_IN_C = 57;
    private static final int COMMENT_WIDTH_IN_D = 77;
    private static final double MISSING_CLOCK = 999_999.999_999;
    private static final long NANOS_PER_WEEK = 7 * Epoch.NANOS_PER_DAY;

    private static final String UNUSED_HEADER_LINES = """
            %c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
            %f  1.2500000  1.025000000  0.00000000000  0.000000000000000
            %f  0.0000000  0.000000000  0.00000000000  0.000000000000000
            %i    0    0    0    0      0      0      0      0         0
            %i    0    0    0    0      0      0      0      0         0
            """;

    private Sp3Writer() {}

    /**
     * Writes positions to 1 mm and clocks to 1 ps, and closes the stream.
     *
     * @param orbits with evenly spaced epochs, as the format demands; clocks at other epochs are left out
     */
    public static void write(Orbits orbits, List<String> comments, OutputStream stream) throws IOException {
        try (TextOutput out = new TextOutput(stream)) {
            SortedSet<Satellite> satellites = new TreeSet<>(orbits.paths().keySet());
            satellites.addAll(orbits.clocks().offsets().keySet());
            writeHeader(out, orbits, List.copyOf(satellites), comments);
            for (int row = 0; row < orbits.times().length; row++) {
                writeEpoch(out.put("*  "), new Epoch(orbits.times()[row]));
                out.newLine();
                int clockRow = Arrays.binarySearch(orbits.clocks().times(), orbits.times()[row]);
                for (Satellite satellite : satellites) {
                    double[] offsets = orbits.clocks().offsets().get(satellite);
                    double clock = offsets == null || clockRow < 0 ? Double.NaN : offsets[clockRow];
                    writeRecord(
                            out.put('P').put(satellite.toString()),
                            orbits.paths().get(satellite),
                            row,
                            clock);
                }
            }
            out.put("EOF").newLine();
        }
    }

    private static void writeHeader(TextOutput out, Orbits orbits, List<Satellite> satellites, List<String> comments)
            throws IOException {
        double interval = interval(orbits.times());
        List<String> narrow = Comments.wrap(comments, COMMENT_WIDTH_IN_C);
        boolean fitsC =
                satellites.size() <= SATELLITE_LINES_IN_C * SATELLITES_PER_LINE && narrow.size() <= COMMENT_LINES_IN_C;
        Epoch first = new Epoch(orbits.times()[0]);
        writeEpoch(out.put(fitsC ? "#cP" : "#dP"), first);
        out.fixed(orbits.times().length, 8, 0).put(" ORBIT ").left(orbits.frame(), 5);
        out.put(String.format(Locale.ROOT, " FIT %4.4s", orbits.agency())).newLine();
        out.put("##")
                .fixed(Math.floorDiv(first.nanos(), NANOS_PER_WEEK), 5, 0)
                .fixed(Math.floorMod(first.nanos(), NANOS_PER_WEEK) / 1e9, 16, 8)
                .fixed(interval, 15, 8)
                .fixed(Math.floor(first.mjd()), 6, 0)
                .fixed((double) Math.floorMod(first.nanos(), Epoch.NANOS_PER_DAY) / Epoch.NANOS_PER_DAY, 16, 13)
                .newLine();
        writeSatellites(out, satellites);
        out.put("%c ").put(fileType(satellites));
        out.put("  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc\n").put(UNUSED_HEADER_LINES);
        List<String> wrapped = fitsC ? narrow : Comments.wrap(comments, COMMENT_WIDTH_IN_D);
        for (int i = 0; i < Math.max(COMMENT_LINES_IN_C, wrapped.size()); i++) {
            String comment = i < wrapped.size() ? wrapped.get(i) : "";
            out.put("/* ")
                    .left(comment, Math.max(comment.length(), COMMENT_WIDTH_IN_C))
                    .newLine();
        }
    }

    private static double interval(long[] times) {
        if (times.length == 0) {
            throw new IllegalArgumentException("an SP3 file needs at least one epoch");
        }
        long step = times.length > 1 ? times[1] - times[0] : Epoch.NANOS_PER_SECOND;
        for (int i = 1; i < times.length; i++) {
            if (times[i] - times[i - 1] != step) {
                throw new IllegalArgumentException("the epochs are not evenly spaced at " + new Epoch(times[i]));
            }
        }
        return step / 1e9;
    }

    private static char fileType(List<Satellite> satellites) {
        List<GnssSystem> systems =
                satellites.stream().map(Satellite::system).distinct().toList();
        return systems.size() == 1 ? systems.get(0).letter() : 'M';
    }

    private static void writeSatellites(TextOutput out, List<Satellite> satellites) throws IOException {
        int lineCount =
                Math.max(SATELLITE_LINES_IN_C, (satellites.size() + SATELLITES_PER_LINE - 1) / SATELLITES_PER_LINE);
        for (int line = 0; line < lineCount; line++) {
            if (line == 0) {
                out.put('+').fixed(satellites.size(), 5, 0).left("", 3);
            } else {
                out.left("+", 9);
            }
            for (int i = line * SATELLITES_PER_LINE; i < (line + 1) * SATELLITES_PER_LINE; i++) {
                out.put(i < satellites.size() ? satellites.get(i).toString() : "  0");
            }
            out.newLine();
        }
        // An accuracy of zero means unknown.
        for (int line = 0; line < lineCount; line++) {
            out.left("++", 9).put("  0".repeat(SATELLITES_PER_LINE)).newLine();
        }
    }

    private static void writeEpoch(TextOutput out, Epoch time) throws IOException {
        double second = Fields.writeUpToMinute(out, time, 4, 3);
        out.fixed(second, 12, 8);
    }

    private static void writeRecord(TextOutput out, Orbits.@Nullable Path path, int row, double clock)
            throws IOException {
        Vector3 position = path == null ? Vector3.ZERO : new Vector3(path.x()[row], path.y()[row], path.z()[row]);
        Vector3 kilometres = position.isFinite() ? position.times(1e-3) : Vector3.ZERO;
        out.fixed(kilometres.x(), 14, 6).fixed(kilometres.y(), 14, 6).fixed(kilometres.z(), 14, 6);
        out.fixed(Double.isNaN(clock) ? MISSING_CLOCK : clock * 1e6, 14, 6);
        if (path != null && path.manoeuvres().get(row)) {
            out.left("", 18).put("M ");
        }
        out.newLine();
    }
}
