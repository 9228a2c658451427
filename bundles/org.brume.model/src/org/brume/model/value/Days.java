package org.brume.model.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typed dates. Only forms that start with the year are read, since 01/02/2024 is two different days. */
public final class Days {
    private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)");
    private static final Pattern DAY_OF_YEAR = Pattern.compile("(\\d{4})-(\\d{3})");
    private static final Pattern DECIMAL_YEAR = Pattern.compile("(\\d{4})(?:[.,](\\d+))?");
    private static final int FIRST_YEAR = 1980; // of GPS time
    private static final int LAST_YEAR = 2099;
    private static final String REMEDY = "Write it as 2024-11-23, or with the day of the year as 2024-328.";

    private Days() {}

    public static LocalDate read(String key, String typed) {
        Matcher date = DATE.matcher(typed);
        Matcher ordinal = DAY_OF_YEAR.matcher(typed);
        try {
            if (date.matches()) {
                return LocalDate.of(year(key, date), Integer.parseInt(date.group(2)), Integer.parseInt(date.group(3)));
            }
            if (ordinal.matches()) {
                return LocalDate.ofYearDay(year(key, ordinal), Integer.parseInt(ordinal.group(2)));
            }
        } catch (DateTimeException impossible) {
            throw Domain.refusal(key, typed, "there is no such day", REMEDY);
        }
        throw Domain.refusal(key, typed, "it is neither YYYY-MM-DD nor YYYY-DDD", REMEDY);
    }

    /** Also reads a decimal year, to the nearest day, in which no plate moves half a millimetre. */
    public static LocalDate readEpoch(String key, String typed) {
        Matcher decimal = DECIMAL_YEAR.matcher(typed);
        if (!decimal.matches()) {
            return read(key, typed);
        }
        LocalDate start = LocalDate.of(year(key, decimal), 1, 1);
        String digits = Objects.toString(decimal.group(2), "0");
        if (digits.length() == 3 && !digits.equals("000") && Integer.parseInt(digits) <= start.lengthOfYear()) {
            throw Domain.refusal(
                    key,
                    typed,
                    "it could be a day of the year or a decimal year",
                    "Write " + start.getYear() + "-" + digits + " for the day, or " + typed
                            + "0 for the decimal year.");
        }
        return start.plusDays(Math.round(Double.parseDouble("0." + digits) * start.lengthOfYear()));
    }

    private static int year(String key, Matcher typed) {
        int year = Integer.parseInt(typed.group(1));
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw Domain.refusal(
                    key,
                    typed.group(),
                    "it is out of range",
                    "Give a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        return year;
    }
}
