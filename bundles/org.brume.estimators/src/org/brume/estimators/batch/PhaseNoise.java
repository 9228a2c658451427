package org.brume.estimators.batch;

import java.util.Arrays;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.time.Epoch;

/**
 * How much less the phases tell than independent ones would. Multipath and turbulence stay alike for minutes, so sums
 * of residuals along an arc scatter more than those of white noise: the method of batch means.
 */
final class PhaseNoise {
    /** Longer than multipath stays correlated, yet short enough that the ambiguities do not absorb the sums. */
    private static final long BATCH = 900 * Epoch.NANOS_PER_SECOND;

    private PhaseNoise() {}

    /**
     * The factor, at least 1, on the phases' standard deviation that makes up for their correlation in time.
     *
     * @param standardized residuals over their standard deviations; NaN for rows that were not used
     */
    static double correlationFactor(ModelledObservations observations, double[] standardized) {
        double[] sums = new double[observations.arcs().size()];
        long[] times = observations.times();
        double squares = 0;
        double squaredSums = 0;
        for (int epoch = 0; epoch < times.length; epoch++) {
            for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
                if (!Double.isNaN(standardized[row])) {
                    sums[observations.arc()[row]] += standardized[row];
                    squares += standardized[row] * standardized[row];
                }
            }
            if (epoch + 1 == times.length || batch(times[epoch + 1]) != batch(times[epoch])) {
                for (double sum : sums) {
                    squaredSums += sum * sum;
                }
                Arrays.fill(sums, 0);
            }
        }
        return squaredSums > squares ? Math.sqrt(squaredSums / squares) : 1;
    }

    private static long batch(long time) {
        return Math.floorDiv(time, BATCH);
    }
}
