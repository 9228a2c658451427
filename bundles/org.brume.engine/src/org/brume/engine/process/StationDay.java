package org.brume.engine.process;

import java.time.LocalDate;
import org.brume.engine.output.ResultLayout;
import org.jspecify.annotations.NonNull;

/** One station on one day of GPS time; the order is by day first, as they are worked. */
public record StationDay(String station, LocalDate day) implements Comparable<@NonNull StationDay> {
    StationDay plusDays(int days) {
        return new StationDay(station, day.plusDays(days));
    }

    @Override
    public int compareTo(StationDay other) {
        return day.equals(other.day) ? station.compareTo(other.station) : day.compareTo(other.day);
    }

    @Override
    public String toString() {
        return station + " " + ResultLayout.dayName(day);
    }
}
