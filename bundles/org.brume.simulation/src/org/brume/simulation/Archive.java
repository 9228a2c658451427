package org.brume.simulation;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.brume.simulation.space.Day;

/** Names and packs files as the IGS archives do. */
record Archive(Simulator.Sink sink, long seed) {
    private static final int BUFFER_SIZE = 1 << 16;

    /** For the head of every file. */
    String notice() {
        return "Simulated by Brume with seed " + seed;
    }

    /** The start and span in a long file name. */
    static String period(Day day) {
        return String.format(Locale.ROOT, "%1$tY%1$tj0000_01D", day.date());
    }

    /** The same for the hours of a day that are observed. */
    static String period(Day day, Coverage coverage) {
        return coverage.hours() == 24
                ? period(day)
                : String.format(
                        Locale.ROOT, "%1$tY%1$tj%2$02d00_%3$02dH", day.date(), coverage.fromHour(), coverage.hours());
    }

    /** Opens a file, which is packed if its path ends in {@code .gz}. */
    OutputStream create(String path) throws IOException {
        OutputStream file = new BufferedOutputStream(sink.create(path));
        return path.endsWith(".gz") ? new FastGzip(file) : file;
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream file) throws IOException {
            super(file, BUFFER_SIZE);
            def.setLevel(Deflater.BEST_SPEED);
        }

        /** Closes the file even if its last bytes cannot be written. */
        @Override
        public void close() throws IOException {
            try {
                super.close();
            } finally {
                out.close();
            }
        }
    }
}
