package org.brume.formats.table;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Optional;
import org.brume.core.time.Epoch;
import org.brume.core.time.TimeScale;
import org.brume.formats.text.Lines;
import org.brume.formats.text.TextOutput;

/** Fields in fixed columns that several formats have. */
public final class Fields {
    private Fields() {}

    /**
     * A number that must end in its field's last column, so that a shifted or shortened line is an error and not
     * another number. NaN for a blank field.
     */
    public static double optionalAligned(Lines lines, int from, int to, String what) {
        double value = lines.optionalDecimal(from, to, what);
        if (!Double.isNaN(value) && (!isDigit(lines.at(to - 1)) || runsOn(lines, from, to))) {
            throw lines.error(what + " is cut or shifted: it must end in column " + to);
        }
        return value;
    }

    /** As {@link #optionalAligned}, for a number that must be there. */
    public static double aligned(Lines lines, int from, int to, String what) {
        double value = optionalAligned(lines, from, to, what);
        return Double.isNaN(value) ? lines.decimal(from, to, what) : value;
    }

    /** A field that has its decimal point may touch the next one; one without has lost its end to it. */
    private static boolean runsOn(Lines lines, int from, int to) {
        if (lines.at(to) != '.' && !isDigit(lines.at(to))) {
            return false;
        }
        for (int column = from; column < to; column++) {
            if (lines.at(column) == '.') {
                return false;
            }
        }
        return true;
    }

    /** A calendar reading: the year, then month, day, hour and minute in fields of one width, then the second. */
    public static Epoch epoch(Lines lines, int from, int yearEnd, int width, int to) {
        return lines.epoch(
                lines.integer(from, yearEnd, "the year"),
                lines.integer(yearEnd, yearEnd + width, "the month"),
                lines.integer(yearEnd + width, yearEnd + 2 * width, "the day"),
                lines.integer(yearEnd + 2 * width, yearEnd + 3 * width, "the hour"),
                lines.integer(yearEnd + 3 * width, yearEnd + 4 * width, "the minute"),
                lines.decimal(yearEnd + 4 * width, to, "the second"));
    }

    /** The counterpart of {@link #epoch}, with the second left to the caller; returns that second. */
    public static double writeUpToMinute(TextOutput out, Epoch time, int yearWidth, int width) throws IOException {
        LocalDateTime reading = time.dateTime();
        out.fixed(reading.getYear(), yearWidth, 0)
                .fixed(reading.getMonthValue(), width, 0)
                .fixed(reading.getDayOfMonth(), width, 0)
                .fixed(reading.getHour(), width, 0)
                .fixed(reading.getMinute(), width, 0);
        return reading.getSecond() + reading.getNano() / 1e9;
    }

    /** The time scale with a code of three letters. */
    public static TimeScale timeScale(Lines lines, String code) {
        Optional<TimeScale> scale = TimeScale.ofCode(code);
        if (scale.isEmpty()) {
            throw lines.error(
                    "the time system \"" + code + "\" is not supported",
                    "Use a file in GPS, GAL, QZS, IRN, BDT, GLO, TAI or UTC time.");
        }
        return scale.get();
    }

    public static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
