package org.brume.formats.rinex;

import java.io.IOException;
import java.util.Locale;
import org.brume.formats.text.Lines;
import org.brume.formats.text.TextOutput;

/** Header lines with their label from column 61 on, as in RINEX and ANTEX. */
public final class HeaderLines {
    public static final int LABEL_COLUMN = 60;

    private HeaderLines() {}

    /** The label of the current line, in capitals. */
    public static String label(Lines lines) {
        return lines.text(LABEL_COLUMN, LABEL_COLUMN + 20).toUpperCase(Locale.ROOT);
    }

    /** Writes one line; the content is a format string with its arguments. */
    public static void write(TextOutput out, String label, String format, Object... arguments) throws IOException {
        out.left(String.format(Locale.ROOT, format, arguments), LABEL_COLUMN)
                .put(label)
                .newLine();
    }
}
