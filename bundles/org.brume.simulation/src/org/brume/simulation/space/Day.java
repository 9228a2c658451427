package org.brume.simulation.space;

import java.time.LocalDate;
import java.util.Arrays;
import org.brume.core.time.Epoch;

/**
 * A day of the campaign.
 *
 * @param index 0 for the first
 */
public record Day(int index, LocalDate date) {
    /** Between observations, and between satellite clock records, s. */
    public static final int INTERVAL = 30;

    public static final int EPOCHS = Epoch.SECONDS_PER_DAY / INTERVAL;

    public Epoch midnight() {
        return Epoch.startOf(date);
    }

    public Epoch time(int epoch) {
        return new Epoch(midnight().nanos() + epoch * INTERVAL * Epoch.NANOS_PER_SECOND);
    }

    /** Seconds from the campaign's start to the day's. */
    public double start() {
        return (double) index * Epoch.SECONDS_PER_DAY;
    }

    public Day plus(int days) {
        return new Day(index + days, date.plusDays(days));
    }

    /** Times so many seconds apart, without the closing midnight, as {@link Epoch#nanos()}. */
    public long[] times(int interval) {
        long first = midnight().nanos();
        long[] times = new long[Epoch.SECONDS_PER_DAY / interval];
        Arrays.setAll(times, i -> first + i * interval * Epoch.NANOS_PER_SECOND);
        return times;
    }
}
