package org.brume.formats.table;

import java.util.Arrays;
import org.brume.formats.text.Lines;

/** The blank-separated words of the current line. Tabs and the no-break spaces of pasted text count as blanks. */
public final class Words {
    private static final char NO_BREAK_SPACE = 0xa0;
    private static final char UTF8_LEAD = 0xc2;

    private final Lines lines;
    private int[] bounds = new int[64];
    private int count;

    public Words(Lines lines) {
        this.lines = lines;
    }

    /** Splits the current line from a column on, and returns the number of words. */
    public int split(int from) {
        count = 0;
        int length = lines.length();
        for (int column = from; column < length; column++) {
            if (!isBlank(column)) {
                if (2 * count == bounds.length) {
                    bounds = Arrays.copyOf(bounds, 2 * bounds.length);
                }
                bounds[2 * count] = column;
                while (!isBlank(column)) {
                    column++;
                }
                bounds[2 * count++ + 1] = column;
            }
        }
        return count;
    }

    /** Whether a column of the current line separates words. */
    public boolean isBlank(int column) {
        char character = lines.at(column);
        return character <= ' '
                || character == NO_BREAK_SPACE
                || character == UTF8_LEAD && lines.at(column + 1) == NO_BREAK_SPACE;
    }

    public int count() {
        return count;
    }

    public String text(int word) {
        return lines.text(bounds[2 * word], bounds[2 * word + 1]);
    }

    /** All words, with the blanks between them. */
    public String text() {
        return count == 0 ? "" : lines.text(bounds[0], bounds[2 * count - 1]);
    }

    public double decimal(int word, String what) {
        return lines.decimal(bounds[2 * word], bounds[2 * word + 1], what);
    }

    /** The number of digits after the point; -1 unless the word is a plain number with a point. */
    public int decimalPlaces(int word) {
        int first = bounds[2 * word];
        int end = bounds[2 * word + 1];
        int point = -1;
        for (int column = first; column < end; column++) {
            char character = lines.at(column);
            if (character == '.' && point < 0) {
                point = column;
            } else if (!Fields.isDigit(character) && !(column == first && (character == '-' || character == '+'))) {
                return -1;
            }
        }
        return point < 0 ? -1 : end - point - 1;
    }
}
