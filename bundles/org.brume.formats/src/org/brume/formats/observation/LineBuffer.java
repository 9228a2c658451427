package org.brume.formats.observation;

import java.util.Arrays;
import org.brume.formats.text.Lines;

/** A copy of the current line with blanks after it, so that a parser needs no test for the end of the line. */
final class LineBuffer {
    private byte[] text = new byte[512];

    /** The bytes are valid until the next call. */
    byte[] load(Lines lines, int blanks) {
        int length = lines.length();
        if (length + blanks > text.length) {
            text = new byte[2 * (length + blanks)];
        }
        lines.copyTo(text, 0);
        Arrays.fill(text, length, length + blanks, (byte) ' ');
        return text;
    }
}
