package org.brume.cli;

import java.io.PrintWriter;
import org.brume.core.problem.Progress;

/** Shows progress on standard error: as a bar on a terminal, and elsewhere as a line for each tenth of the work. */
final class ProgressBar implements Progress {
    private static final int WIDTH = 30;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final String title;
    private final PrintWriter err;
    /** The launcher sets this: Java 17 cannot tell whether standard error is a terminal. */
    private final boolean terminal = Boolean.getBoolean("brume.terminal");

    ProgressBar(String title, PrintWriter err) {
        this.title = title;
        this.err = err;
    }

    @Override
    public void advance(int done, int total, String what) {
        String count = (done + "/" + total + " " + Table.printable(what)).strip();
        if (terminal) {
            int filled = WIDTH * done / total;
            err.print(
                    done == total
                            ? CLEAR_LINE
                            : CLEAR_LINE + title + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] "
                                    + count);
        } else if (done > 0 && 10L * done / total > 10L * (done - 1) / total) {
            err.println(title + " " + count);
        }
        err.flush();
    }
}
