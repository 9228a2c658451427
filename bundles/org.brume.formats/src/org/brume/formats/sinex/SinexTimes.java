package org.brume.formats.sinex;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import org.brume.core.time.Epoch;
import org.brume.formats.table.Fields;
import org.brume.formats.text.Lines;

/** Times as year, day of the year and second of the day: YYYY:DDD:SSSSS or YY:DDD:SSSSS. */
public final class SinexTimes {
    /** SINEX 2.02: two-digit years up to this one are of the 21st century. */
    private static final int LAST_SHORT_YEAR = 50;

    private SinexTimes() {}

    /** The reading at a column; empty for one that is left open, with zeros or with nines. */
    public static Optional<Epoch> read(Lines lines, int from, int yearWidth, String what) {
        int colon = from + yearWidth;
        int year = digits(lines, from, colon);
        int day = digits(lines, colon + 1, colon + 4);
        int second = digits(lines, colon + 5, colon + 10);
        if (lines.at(colon) == ':' && lines.at(colon + 4) == ':' && lines.at(colon + 10) <= ' ') {
            if (year == 0 && day == 0 && second == 0 || year == 9999 || year == 99 && day == 999) {
                return Optional.empty();
            }
            int fullYear = yearWidth > 2 ? year : year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
            if (year >= 0 && fullYear >= 1900 && fullYear < 2200 && second >= 0 && second <= Epoch.SECONDS_PER_DAY) {
                LocalDate newYear = LocalDate.of(fullYear, 1, 1);
                // Day 0 is how some centres write the start of a year.
                if (day >= 0 && day <= newYear.lengthOfYear()) {
                    return Optional.of(Epoch.startOf(newYear.plusDays(Math.max(day - 1, 0)))
                            .plusSeconds(second));
                }
            }
        }
        throw lines.error(what + " is no time of the form " + "Y".repeat(yearWidth) + ":DDD:SSSSS: \""
                + lines.text(from, colon + 11) + "\"");
    }

    /** With a year of four digits, and without the fraction of the second. */
    public static String format(Epoch time) {
        LocalDateTime reading = time.dateTime();
        int second = reading.toLocalTime().toSecondOfDay();
        return String.format(Locale.ROOT, "%04d:%03d:%05d", reading.getYear(), reading.getDayOfYear(), second);
    }

    /** Negative unless the range holds digits alone. */
    private static int digits(Lines lines, int from, int to) {
        int value = 0;
        for (int column = from; column < to; column++) {
            if (!Fields.isDigit(lines.at(column))) {
                return -1;
            }
            value = 10 * value + lines.at(column) - '0';
        }
        return value;
    }
}
