package org.brume.formats.sinex;

import org.brume.formats.table.Damage;
import org.brume.formats.text.Lines;

/** The lines and numbers of a SINEX block. */
public final class SinexLines {
    private SinexLines() {}

    /** Moves to the next line that is neither blank nor a comment; false at the end of the file. */
    public static boolean next(Lines lines) {
        while (Damage.skipBlankLines(lines)) {
            if (lines.at(0) != '*') {
                return true;
            }
        }
        return false;
    }

    /** A number with a blank on either side of its field, so that no sign or digit lies outside it. */
    public static double number(Lines lines, int from, int to, String what) {
        double value = lines.decimal(from, to, what);
        if (lines.at(from - 1) > ' ' || lines.at(to) > ' ') {
            throw lines.error(what + " is shifted: it must lie in columns " + (from + 1) + " to " + to);
        }
        return value;
    }
}
