package org.brume.core.math;

import java.util.Arrays;

/** Linear interpolation. */
public final class Interpolation {
    private Interpolation() {}

    /** The value at a fractional index; outside the array the end value. */
    public static double atIndex(double[] values, double index) {
        if (index <= 0) {
            return values[0];
        }
        if (index >= values.length - 1) {
            return values[values.length - 1];
        }
        int below = (int) index;
        double fraction = index - below;
        return fraction == 0 ? values[below] : values[below] + fraction * (values[below + 1] - values[below]);
    }

    /** The fractional index of a time among strictly rising times; outside them that of the nearer end. */
    public static double indexOf(long[] times, long time) {
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return found;
        }
        int after = -found - 1;
        if (after == 0 || after == times.length) {
            return Math.max(0, after - 1);
        }
        return after - 1 + (double) (time - times[after - 1]) / (times[after] - times[after - 1]);
    }
}
