package org.brume.core.math;

import java.util.Arrays;

/** Statistics that a minority of gross errors does not move. */
public final class Robust {
    /** Standard deviation over median absolute deviation, for a normal distribution. */
    public static final double SIGMA_PER_MAD = 1.4826;

    private Robust() {}

    /** The median of the first {@code count} values, which it reorders; NaN if there are none. */
    public static double median(double[] values, int count) {
        if (count == 0) {
            return Double.NaN;
        }
        Arrays.sort(values, 0, count);
        return (values[(count - 1) / 2] + values[count / 2]) / 2;
    }

    /** The median step (s) between rising times; NaN if there are fewer than two. */
    public static double interval(long[] times) {
        double[] steps = new double[Math.max(0, times.length - 1)];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = (times[i + 1] - times[i]) / 1e9;
        }
        return median(steps, steps.length);
    }
}
