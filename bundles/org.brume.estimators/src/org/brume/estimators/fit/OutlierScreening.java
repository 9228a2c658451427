package org.brume.estimators.fit;

import java.util.BitSet;
import java.util.List;

/** One loop of rejecting observations by their normalized residuals. */
final class OutlierScreening {
    /** A loop rejects only residuals within this factor of the largest: a gross error distorts all the others. */
    private static final double FALL = 3;

    /** Gross errors inflate the standard deviation and so hide; it is therefore held to this many robust ones. */
    private static final double MOST_ROBUST_SIGMAS = 1.5;

    /** A pass that has lost this share is faulty as a whole: what is left of it merely fits its ambiguity. */
    private static final double FAULTY_PASS = 1.0 / 3;

    private OutlierScreening() {}

    /**
     * Adds to the rejected rows, and returns how many. An outlier shifts its epoch's clock and with it the other
     * residuals, so each epoch loses only its worst.
     *
     * @param threshold in standard deviations, where the falling threshold ends
     * @param last whether to go straight to that end
     */
    static int reject(
            int[] firstRows,
            List<int[]> passes,
            ResidualAnalysis analysis,
            double threshold,
            boolean last,
            BitSet rejected) {
        int before = rejected.cardinality();
        double limit = Math.max(
                threshold * Math.min(1, MOST_ROBUST_SIGMAS * analysis.robustSigma()),
                last ? 0 : analysis.largest / FALL);
        for (int epoch = 0; epoch + 1 < firstRows.length; epoch++) {
            rejectWorst(firstRows[epoch], firstRows[epoch + 1], analysis.normalized, limit, rejected);
        }
        for (int[] pass : passes) {
            rejectIfFaulty(pass, rejected);
        }
        for (int epoch = 0; epoch + 1 < firstRows.length; epoch++) {
            // An observation left alone at its epoch would only fit the clock.
            if (rejected.nextClearBit(rejected.nextClearBit(firstRows[epoch]) + 1) >= firstRows[epoch + 1]) {
                rejected.set(firstRows[epoch], firstRows[epoch + 1]);
            }
        }
        return rejected.cardinality() - before;
    }

    private static void rejectWorst(int from, int to, double[] normalized, double limit, BitSet rejected) {
        int worst = -1;
        for (int row = from; row < to; row++) {
            if (Math.abs(normalized[row]) > (worst < 0 ? limit : Math.abs(normalized[worst]))) {
                worst = row;
            }
        }
        if (worst >= 0) {
            rejected.set(worst);
        }
    }

    private static void rejectIfFaulty(int[] pass, BitSet rejected) {
        int lost = 0;
        for (int row : pass) {
            lost += rejected.get(row) ? 1 : 0;
        }
        for (int i = 0; lost > FAULTY_PASS * pass.length && i < pass.length; i++) {
            rejected.set(pass[i]);
        }
    }
}
