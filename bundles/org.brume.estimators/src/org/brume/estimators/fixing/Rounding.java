package org.brume.estimators.fixing;

/** When a real number of cycles may be taken for the nearest whole one. */
final class Rounding {
    /** cycles. */
    private static final double FARTHEST = 0.25;

    /** The nearest integer must be this many times as likely as the next. */
    private static final double ODDS = 1000;

    private Rounding() {}

    /** The signed distance from the nearest whole number. */
    static double fraction(double cycles) {
        return cycles - Math.rint(cycles);
    }

    static boolean isSafe(double cycles, double sigma) {
        double distance = Math.abs(fraction(cycles));
        return distance <= FARTHEST && (1 - 2 * distance) / (2 * sigma * sigma) >= Math.log(ODDS);
    }
}
