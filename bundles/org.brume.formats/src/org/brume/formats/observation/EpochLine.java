package org.brume.formats.observation;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.brume.core.time.Epoch;
import org.brume.core.time.TimeScale;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.text.Decimals;
import org.brume.formats.text.Lines;

/** The line that starts a record. It is kept apart from the file's lines, as compact RINEX only states its changes. */
final class EpochLine {
    static final int POWER_FAILURE = 1;
    static final int START_MOVING = 2;
    static final int NEW_OCCUPATION = 3;
    static final int NEW_HEADER = 4;
    static final int CYCLE_SLIPS = 6;

    /** Room for the 999 satellites that the count allows. */
    private static final int CAPACITY = 41 + 3 * 999;

    private final Lines lines;
    private final byte[] text = new byte[CAPACITY];
    /** RINEX 3 has its fields so many columns to the right of RINEX 2. */
    private final int shift;

    EpochLine(Lines lines, Dialect dialect) {
        this.lines = lines;
        shift = dialect.isVersion2() ? 0 : 3;
        clear();
    }

    void clear() {
        Arrays.fill(text, (byte) ' ');
    }

    /** Takes columns of the file's current line as they are, to the same or other columns. */
    void copy(int from, int count, int target) {
        for (int i = 0; i < count; i++) {
            text[target + i] = (byte) lines.at(from + i);
        }
    }

    /** Takes the file's current line as changes: a blank keeps a character, an ampersand clears it. */
    void patch() {
        int length = Math.min(lines.length(), CAPACITY);
        for (int column = 0; column < length; column++) {
            char character = lines.at(column);
            if (character != ' ') {
                text[column] = (byte) (character == '&' ? ' ' : character);
            }
        }
    }

    /** Refuses a line that is something else, as happens when lines before it were lost or added. */
    void check() {
        int flag = text[shift + 28];
        if (text[0] == (shift == 0 ? ' ' : '>')
                && text[shift + 3] == ' '
                && text[shift + 26] == ' '
                && text[shift + 27] == ' '
                && (flag == ' ' || flag >= '0' && flag <= '0' + CYCLE_SLIPS)
                && !lines.has(60, "RINEX VERS")
                && !lines.has(60, "CRINEX VERS")) {
            return;
        }
        if (HeaderLines.label(lines).contains("RINEX VERS")) {
            throw lines.error("a second header starts here", "Give the files separately; Brume joins them itself.");
        }
        throw lines.error("an epoch should start here, but the line is \"" + lines.text(0, 40) + "\"");
    }

    int flag() {
        return text[shift + 28] == ' ' ? 0 : text[shift + 28] - '0';
    }

    /** Of satellites, or of an event's lines. */
    int count() {
        boolean blank = Double.isNaN(Decimals.parse(text, shift + 29, shift + 32));
        return blank && flag() > POWER_FAILURE ? 0 : whole(shift + 29, shift + 32, "the number of satellites or lines");
    }

    Epoch time(TimeScale scale) {
        double second = Decimals.parse(text, shift + 15, shift + 26);
        Epoch reading = lines.epoch(
                whole(1, shift + 3, "the year"),
                whole(shift + 3, shift + 6, "the month"),
                whole(shift + 6, shift + 9, "the day"),
                whole(shift + 9, shift + 12, "the hour"),
                whole(shift + 12, shift + 15, "the minute"),
                second);
        // Converted at the start of the minute, so that a leap second keeps its own instant.
        return scale.toGps(reading.plusSeconds(-second)).plusSeconds(second);
    }

    /** The column of the n-th satellite's name, for a list that is on one line. */
    int satelliteColumn(int n) {
        return (shift == 0 ? 32 : 41) + 3 * n;
    }

    byte[] text() {
        return text;
    }

    private int whole(int from, int to, String what) {
        double value = Decimals.parse(text, from, to);
        if (value < 0 || value != (int) value) {
            String field = new String(text, from, to - from, StandardCharsets.ISO_8859_1);
            throw lines.error(what + " in the epoch line is not a whole number: \"" + field + "\"");
        }
        return (int) value;
    }
}
