package org.brume.ppp.orbit;

import java.util.Arrays;

/** One satellite's clock, as a straight line between neighbouring records. Missing records are not bridged. */
public final class SatelliteClock {
    /** Times this near (s) to a record count as covered by it. */
    private static final double EDGE = 1;

    private final double[] times;
    private final double[] offsets;
    private final double longestStep;

    SatelliteClock(double[] times, double[] offsets, double interval) {
        this.times = times;
        this.offsets = offsets;
        longestStep = 1.5 * interval;
    }

    /** The offset (s) from the product's time scale; NaN where there is none. */
    public double at(double time) {
        int found = Arrays.binarySearch(times, time);
        int before = found >= 0 ? found : -found - 2;
        double offset = onLine(before, time);
        if (Double.isNaN(offset) && before >= 1 && time - times[before] <= EDGE) {
            offset = onLine(before - 1, time);
        }
        if (Double.isNaN(offset) && before + 1 < times.length && times[before + 1] - time <= EDGE) {
            offset = onLine(before + 1, time);
        }
        return offset;
    }

    boolean hasValues() {
        for (double offset : offsets) {
            if (!Double.isNaN(offset)) {
                return true;
            }
        }
        return false;
    }

    private double onLine(int first, double time) {
        if (first < 0 || first + 1 >= times.length || times[first + 1] - times[first] > longestStep) {
            return Double.NaN;
        }
        double drift = (offsets[first + 1] - offsets[first]) / (times[first + 1] - times[first]);
        return offsets[first] + drift * (time - times[first]);
    }
}
