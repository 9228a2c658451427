package org.brume.estimators.batch;

import org.brume.core.time.Epoch;

/**
 * The evenly spaced knots of a piecewise-linear function. Times are as {@link Epoch#nanos()}.
 *
 * @param firstParameter the index of the first knot among all parameters
 */
record Knots(long start, long spacing, int count, int firstParameter) {
    /** Knots that span two times, at {@code offset} after whole multiples of the spacing since midnight. */
    static Knots spanning(long first, long last, long spacing, long offset, int firstParameter) {
        long origin = Math.floorDiv(first, Epoch.NANOS_PER_DAY) * Epoch.NANOS_PER_DAY + offset;
        long start = origin + Math.floorDiv(first - origin, spacing) * spacing;
        int intervals = (int) Math.max(1, -Math.floorDiv(start - last, spacing));
        return new Knots(start, spacing, intervals + 1, firstParameter);
    }

    long time(int knot) {
        return start + knot * spacing;
    }

    /** The knot that starts the interval of a time. */
    int before(long time) {
        return (int) Math.min((time - start) / spacing, count - 2);
    }

    /** The weight of the knot that ends the interval of a time. */
    double fraction(long time) {
        return (double) (time - time(before(time))) / spacing;
    }

    int endParameter() {
        return firstParameter + count;
    }
}
