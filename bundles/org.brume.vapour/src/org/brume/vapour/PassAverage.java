package org.brume.vapour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.brume.core.time.Epoch;

/** A moving average in time that stays within each satellite pass. */
final class PassAverage {
    private PassAverage() {}

    /** The mean within half the window (s) on either side of each row, as far as the pass goes. NaN stays NaN. */
    static double[] smooth(double[] values, long[] risingTimes, int[] pass, double window) {
        // Pass and row in one number, so that sorting groups the passes and keeps the order in time.
        long[] keys = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .mapToLong(row -> (long) pass[row] << Integer.SIZE | row)
                .sorted()
                .toArray();
        int[] rows = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
        long reach = Math.round(window / 2 * Epoch.NANOS_PER_SECOND);
        double[] smoothed = values.clone();
        int first = 0;
        int end = 0;
        double sum = 0;
        for (int row : rows) {
            while (end < rows.length
                    && pass[rows[end]] == pass[row]
                    && risingTimes[rows[end]] - risingTimes[row] <= reach) {
                sum += values[rows[end++]];
            }
            while (pass[rows[first]] != pass[row] || risingTimes[row] - risingTimes[rows[first]] > reach) {
                sum -= values[rows[first++]];
            }
            smoothed[row] = sum / (end - first);
        }
        return smoothed;
    }
}
