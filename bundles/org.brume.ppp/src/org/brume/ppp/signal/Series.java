package org.brume.ppp.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.brume.core.observation.Measurements;

/**
 * The values of one observable of a satellite.
 *
 * @param type its name in RINEX 3; with a star if other types stand in for long stretches, so that no one bias fits
 */
record Series(String type, Measurements measurements) {
    /** A later type is taken, or filled in, only if the earlier has less than this share of the values. */
    private static final double ENOUGH = 0.9;

    /** Epochs. Shorter gaps are weak tracking, not a change of the receiver's settings. */
    private static final int LONG_STRETCH = 60;

    /** @param attributes in order of preference */
    static Optional<Series> best(Map<String, Measurements> named, String prefix, String attributes) {
        List<Series> candidates = new ArrayList<>();
        for (char attribute : attributes.toCharArray()) {
            if (named.containsKey(prefix + attribute)) {
                candidates.add(new Series(prefix + attribute, named.get(prefix + attribute)));
            }
        }
        Optional<Series> best = candidates.stream()
                .reduce((earlier, later) -> earlier.count() < ENOUGH * later.count() ? later : earlier);
        for (Series other : candidates) {
            best = best.map(series -> series.type.equals(other.type) ? series : series.filledFrom(other));
        }
        return best;
    }

    private int count() {
        int count = 0;
        for (double value : measurements.values()) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** With the other type in each long gap, and a loss of lock at both its ends; this series if that gains little. */
    private Series filledFrom(Series other) {
        double[] values = measurements.values().clone();
        byte[] lossOfLock = measurements.lossOfLock().clone();
        int end;
        for (int start = 0; start < values.length; start = end + 1) {
            end = start;
            while (end < values.length && Double.isNaN(values[end])) {
                end++;
            }
            if (end - start >= LONG_STRETCH) {
                System.arraycopy(other.measurements.values(), start, values, start, end - start);
                System.arraycopy(other.measurements.lossOfLock(), start, lossOfLock, start, end - start);
                lossOfLock[start] |= 1;
                lossOfLock[Math.min(end, values.length - 1)] |= 1;
            }
        }
        Series filled = new Series(type.substring(0, 3) + "*", new Measurements(values, lossOfLock));
        return count() < ENOUGH * filled.count() ? filled : this;
    }
}
