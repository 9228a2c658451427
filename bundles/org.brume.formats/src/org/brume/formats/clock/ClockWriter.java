package org.brume.formats.clock;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Clocks;
import org.brume.core.time.Epoch;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.table.Comments;
import org.brume.formats.text.TextOutput;

/** Writes satellite clocks as RINEX clock 3.00. */
public final class ClockWriter {
    private static final int SATELLITES_PER_LINE = 15;

    /** In s. Smaller offsets are written as zero, which keeps the exponent to two digits. */
    private static final double SMALLEST_OFFSET = 1e-30;

    private ClockWriter() {}

    /** Writes a record with 12 digits for each value that is not missing, and closes the stream. */
    public static void write(Clocks clocks, List<String> comments, OutputStream stream) throws IOException {
        try (TextOutput out = new TextOutput(stream)) {
            writeHeader(out, clocks, comments);
            for (int row = 0; row < clocks.times().length; row++) {
                byte[] epoch = epochAndCount(new Epoch(clocks.times()[row]));
                for (var entry : clocks.offsets().entrySet()) {
                    double offset = entry.getValue()[row];
                    if (!Double.isNaN(offset)) {
                        writeOffset(
                                out.put("AS ").put(entry.getKey().toString()).put(epoch), offset);
                    }
                }
            }
        }
    }

    private static void writeHeader(TextOutput out, Clocks clocks, List<String> comments) throws IOException {
        List<String> names =
                clocks.offsets().keySet().stream().map(Satellite::toString).toList();
        boolean oneSystem =
                names.stream().map(name -> name.charAt(0)).distinct().count() == 1;
        char system = oneSystem ? names.get(0).charAt(0) : 'M';
        HeaderLines.write(out, "RINEX VERSION / TYPE", "%9s%11s%-20s%c", "3.00", "", "C", system);
        HeaderLines.write(out, "PGM / RUN BY / DATE", "%-20s%-20.20s", "Brume", clocks.agency());
        Comments.write(out, comments);
        HeaderLines.write(out, "TIME SYSTEM ID", "   GPS");
        HeaderLines.write(out, "# / TYPES OF DATA", "     1    AS");
        HeaderLines.write(out, "ANALYSIS CENTER", "%-3.3s  %s", clocks.agency(), clocks.agency());
        HeaderLines.write(out, "# OF SOLN SATS", "%6d", names.size());
        for (int first = 0; first < names.size(); first += SATELLITES_PER_LINE) {
            List<String> line = names.subList(first, Math.min(names.size(), first + SATELLITES_PER_LINE));
            HeaderLines.write(out, "PRN LIST", "%s", String.join(" ", line));
        }
        HeaderLines.write(out, "END OF HEADER", "");
    }

    private static byte[] epochAndCount(Epoch time) {
        LocalDateTime reading = time.dateTime();
        double second = reading.getSecond() + reading.getNano() / 1e9;
        return String.format(Locale.ROOT, "  %1$tY %1$tm %1$td %1$tH %1$tM%2$10.6f  1   ", reading, second)
                .getBytes(StandardCharsets.US_ASCII);
    }

    /** Fortran's E19.12. */
    private static void writeOffset(TextOutput out, double offset) throws IOException {
        int exponent = 0;
        long digits = 0;
        if (Math.abs(offset) >= SMALLEST_OFFSET) {
            exponent = (int) Math.floor(StrictMath.log10(Math.abs(offset))) + 1;
            digits = Math.round(offset * StrictMath.pow(10, 12 - exponent));
            if (Math.abs(digits) >= 1e12) {
                digits /= 10;
                exponent++;
            }
        }
        out.fixed(digits / 1e12, 15, 12).put(exponent < 0 ? "E-" : "E+");
        out.fixed(Math.abs(exponent) / 10, 1, 0)
                .fixed(Math.abs(exponent) % 10, 1, 0)
                .newLine();
    }
}
