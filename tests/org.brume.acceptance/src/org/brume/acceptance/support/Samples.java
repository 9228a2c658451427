package org.brume.acceptance.support;

import java.util.List;

/** Statistics of a list of numbers, which must not be empty. */
public final class Samples {
    private Samples() {}

    public static double mean(List<Double> values) {
        return values.stream().mapToDouble(value -> value).average().orElseThrow();
    }

    /** About zero, so the mean is part of it. */
    public static double rms(List<Double> values) {
        return Math.sqrt(mean(values.stream().map(value -> value * value).toList()));
    }

    /** The largest size, whatever its sign. */
    public static double largest(List<Double> values) {
        return values.stream().mapToDouble(Math::abs).max().orElseThrow();
    }
}
