package org.brume.core.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.NonNull;

/**
 * An instant in GPS time. Columns of times hold the bare {@code nanos}.
 *
 * @param nanos nanoseconds since 1980-01-06T00:00 GPS time
 */
public record Epoch(long nanos) implements Comparable<@NonNull Epoch> {
    public static final long NANOS_PER_SECOND = 1_000_000_000L;
    public static final int SECONDS_PER_DAY = 86_400;
    public static final long NANOS_PER_DAY = SECONDS_PER_DAY * NANOS_PER_SECOND;

    private static final long ORIGIN_EPOCH_DAY = 3657;
    private static final int ORIGIN_MJD = 44_244;
    private static final double J2000_MJD = 51_544.5;
    private static final double TT_MINUS_GPS = 51.184;

    /**
     * The epoch with this calendar reading.
     *
     * @throws DateTimeException if there is no such date or time; a second of 60 is accepted, as receivers write it
     */
    public static Epoch of(int year, int month, int day, int hour, int minute, double second) {
        if (year < 1900
                || year > 2200
                || hour < 0
                || hour > (minute == 0 && second == 0 ? 24 : 23)
                || minute < 0
                || minute > 59
                || !(second >= 0 && second < 61)) {
            throw new DateTimeException("no such time: year " + year + ", " + hour + ":" + minute + ":" + second);
        }
        long midnight = startOf(LocalDate.of(year, month, day)).nanos;
        return new Epoch(midnight + (hour * 3600L + minute * 60L) * NANOS_PER_SECOND + Math.round(second * 1e9));
    }

    public static Epoch of(LocalDateTime gpsTime) {
        return new Epoch(
                startOf(gpsTime.toLocalDate()).nanos + gpsTime.toLocalTime().toNanoOfDay());
    }

    public static Epoch ofUtc(LocalDateTime utc) {
        return TimeScale.UTC.toGps(of(utc));
    }

    /** The epoch whose GPS time has this modified Julian date. */
    public static Epoch ofMjd(double mjd) {
        long day = (long) Math.floor(mjd);
        return new Epoch((day - ORIGIN_MJD) * NANOS_PER_DAY + Math.round((mjd - day) * NANOS_PER_DAY));
    }

    public static Epoch startOf(LocalDate day) {
        return new Epoch((day.toEpochDay() - ORIGIN_EPOCH_DAY) * NANOS_PER_DAY);
    }

    public Epoch plusSeconds(double seconds) {
        return new Epoch(nanos + Math.round(seconds * 1e9));
    }

    public double secondsSince(Epoch other) {
        return (nanos - other.nanos) / 1e9;
    }

    public LocalDate date() {
        return LocalDate.ofEpochDay(ORIGIN_EPOCH_DAY + Math.floorDiv(nanos, NANOS_PER_DAY));
    }

    public LocalDateTime dateTime() {
        return date().atStartOfDay().plusNanos(Math.floorMod(nanos, NANOS_PER_DAY));
    }

    public double mjd() {
        return ORIGIN_MJD + (double) nanos / NANOS_PER_DAY;
    }

    public double utcMjd() {
        return mjd() - (double) LeapSeconds.gpsMinusUtcAt(this) / SECONDS_PER_DAY;
    }

    /** How much of the UTC day has passed, in [0, 1). */
    public double utcDayFraction() {
        long utcReading = nanos - LeapSeconds.gpsMinusUtcAt(this) * NANOS_PER_SECOND;
        return (double) Math.floorMod(utcReading, NANOS_PER_DAY) / NANOS_PER_DAY;
    }

    /** Day of the year with its fraction: 1.0 at the start of 1 January. */
    public double dayOfYear() {
        return date().getDayOfYear() + (double) Math.floorMod(nanos, NANOS_PER_DAY) / NANOS_PER_DAY;
    }

    /** Julian centuries of Terrestrial Time since J2000.0. */
    public double julianCenturies() {
        return (ORIGIN_MJD - J2000_MJD + (nanos / 1e9 + TT_MINUS_GPS) / SECONDS_PER_DAY) / 36_525;
    }

    @Override
    public int compareTo(Epoch other) {
        return Long.compare(nanos, other.nanos);
    }

    /** ISO 8601 without a zone, always with seconds. */
    @Override
    public String toString() {
        LocalDateTime time = dateTime();
        return time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
    }
}
