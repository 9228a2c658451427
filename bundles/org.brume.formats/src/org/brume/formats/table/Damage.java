package org.brume.formats.table;

import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.text.Lines;

/** The messages for files that end early or hold nothing. */
public final class Damage {
    private static final String GET_AGAIN = "Get the file again from its source.";

    private Damage() {}

    /** For a file whose whole records are still used. */
    public static Problem truncated(Lines lines, String sign) {
        return lines.problem("the file is truncated: " + sign, GET_AGAIN);
    }

    public static ProblemException truncatedHeader(Lines lines) {
        return new ProblemException(truncated(lines, "it ends within its header"));
    }

    /** For a file without one usable record; {@code records} names what it should hold. */
    public static ProblemException nothingUsable(Lines lines, String records) {
        return lines.error("the file holds no " + records + ": it is empty or truncated", GET_AGAIN);
    }

    /** Moves to the next line that is not blank; false at the end of the file. */
    public static boolean skipBlankLines(Lines lines) {
        while (lines.next()) {
            if (!lines.isBlank()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line of a header, which must be there and be whole. */
    public static void nextHeaderLine(Lines lines) {
        if (!skipBlankLines(lines) || !lines.isTerminated()) {
            throw truncatedHeader(lines);
        }
    }
}
