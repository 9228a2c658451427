package org.brume.meteo;

import java.util.Optional;
import org.brume.core.math.Interpolation;
import org.brume.core.time.Epoch;

/**
 * How far in time a reading is trusted.
 *
 * @param maximumGap the longest interval (s) that is interpolated across
 * @param hold how long (s) a reading stands in before the first, after the last, and at the edges of a longer gap
 */
record Reach(double maximumGap, double hold) {
    /**
     * A value at a time between readings.
     *
     * @param file of the nearest reading
     * @param hoursAway from the nearest reading
     */
    record Sample(double value, int file, double hoursAway) {}

    Optional<Sample> sample(Readings readings, Epoch time) {
        if (readings.size() == 0) {
            return Optional.empty();
        }
        double index = Interpolation.indexOf(readings.times(), time.nanos());
        int before = (int) index;
        int nearest = (int) Math.round(index);
        double secondsAway = Math.abs(time.secondsSince(readings.time(nearest)));
        boolean bridged = index > before && readings.secondsBetween(before, before + 1) <= maximumGap;
        if (!bridged && secondsAway > hold) {
            return Optional.empty();
        }
        double value = Interpolation.atIndex(readings.values(), bridged ? index : nearest);
        return Optional.of(new Sample(value, readings.files()[nearest], secondsAway / 3600));
    }
}
