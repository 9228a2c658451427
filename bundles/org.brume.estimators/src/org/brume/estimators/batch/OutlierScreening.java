package org.brume.estimators.batch;

import java.util.BitSet;
import org.brume.core.math.Robust;

/** One loop of rejecting observations by their normalized residuals. */
final class OutlierScreening {
    /** A loop rejects only residuals within this factor of the largest: a gross error distorts all the others. */
    private static final double FALL = 3;

    /** Gross errors inflate the standard deviation and so hide; it is therefore held to this many robust ones. */
    private static final double MOST_ROBUST_SIGMAS = 1.5;

    /** The robust scale needs a sample; every so-many-th residual is enough. */
    private static final int SAMPLE_SIZE = 2000;

    private OutlierScreening() {}

    /**
     * Adds to the rejected rows; returns whether it found any. An outlier shifts its epoch's clock and with it the
     * other residuals, so each epoch loses only its worst.
     *
     * @param threshold in standard deviations, where the falling threshold ends
     * @param last whether to go straight to that end
     */
    static boolean reject(int[] firstRows, double[] normalized, double threshold, boolean last, BitSet rejected) {
        double largest = 0;
        double[] sample = new double[SAMPLE_SIZE];
        int stride = normalized.length / SAMPLE_SIZE + 1;
        int count = 0;
        for (int row = 0; row < normalized.length; row++) {
            if (!Double.isNaN(normalized[row])) {
                largest = Math.max(largest, Math.abs(normalized[row]));
                if (row % stride == 0) {
                    sample[count++] = Math.abs(normalized[row]);
                }
            }
        }
        double sigma = Math.min(1, MOST_ROBUST_SIGMAS * Robust.SIGMA_PER_MAD * Robust.median(sample, count));
        double limit = Math.max(threshold * sigma, last ? 0 : largest / FALL);
        boolean found = false;
        for (int epoch = 0; epoch + 1 < firstRows.length; epoch++) {
            found |= rejectWorst(firstRows[epoch], firstRows[epoch + 1], normalized, limit, rejected);
        }
        return found;
    }

    private static boolean rejectWorst(int from, int to, double[] normalized, double limit, BitSet rejected) {
        int worst = -1;
        int used = 0;
        for (int row = from; row < to; row++) {
            used += rejected.get(row) ? 0 : 1;
            if (Math.abs(normalized[row]) > (worst < 0 ? limit : Math.abs(normalized[worst]))) {
                worst = row;
            }
        }
        if (worst >= 0 && used <= 2) {
            // Of two that disagree, nothing tells which is wrong.
            rejected.set(from, to);
        } else if (worst >= 0) {
            rejected.set(worst);
        }
        return worst >= 0;
    }
}
