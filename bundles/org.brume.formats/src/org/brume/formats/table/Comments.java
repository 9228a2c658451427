package org.brume.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.text.TextOutput;

/** Fits free text into comment lines. */
public final class Comments {
    private Comments() {}

    /** The comments as lines of at most this width, broken at blanks where there are any. */
    public static List<String> wrap(List<String> comments, int width) {
        List<String> wrapped = new ArrayList<>();
        for (String comment : comments) {
            String rest = comment.replaceAll("\\p{Cntrl}", " ").stripTrailing();
            while (rest.length() > width) {
                int blank = rest.lastIndexOf(' ', width);
                int end = blank > 0 ? blank : width;
                wrapped.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            }
            wrapped.add(rest);
        }
        return wrapped;
    }

    /** Writes the comments as header lines of RINEX or ANTEX. */
    public static void write(TextOutput out, List<String> comments) throws IOException {
        for (String line : wrap(comments, HeaderLines.LABEL_COLUMN)) {
            HeaderLines.write(out, "COMMENT", "%s", line);
        }
    }
}
