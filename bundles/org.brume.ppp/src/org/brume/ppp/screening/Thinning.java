package org.brume.ppp.screening;

import java.util.Arrays;
import org.brume.core.result.Exclusion;
import org.brume.core.time.Epoch;
import org.brume.ppp.orbit.ClockGrid;

/** Keeps one epoch for each step of the strategy's interval; with sparse clocks, only epochs at the clocks' records. */
public final class Thinning {
    /** An epoch this near (s) to a clock record has a clock as good as those interpolated from 30 s records. */
    private static final double NEAR_RECORD = 15;

    private Thinning() {}

    /** @param interval s */
    public static void apply(PhaseTable table, int interval, ClockGrid clocks) {
        if (clocks.isSparse()) {
            keepNearest(table, clocks.times(), NEAR_RECORD, Exclusion.BETWEEN_CLOCK_RECORDS);
        }
        double[] grid = new double[Epoch.SECONDS_PER_DAY / interval + 2];
        Arrays.setAll(grid, i -> (double) i * interval);
        keepNearest(table, grid, interval / 2.0, Exclusion.THINNED);
    }

    private static void keepNearest(PhaseTable table, double[] targets, double tolerance, Exclusion reason) {
        int[] chosen = new int[targets.length];
        Arrays.fill(chosen, -1);
        int target = 0;
        for (int epoch = 0; epoch < table.times.length; epoch++) {
            double time = table.times[epoch];
            while (target + 1 < targets.length && targets[target + 1] - time < time - targets[target]) {
                target++;
            }
            double distance = Math.abs(time - targets[target]);
            int rival = chosen[target];
            if (distance > tolerance || rival >= 0 && Math.abs(table.times[rival] - targets[target]) <= distance) {
                table.excludeEpoch(epoch, reason);
            } else if (table.usedAt(epoch) > 0) {
                chosen[target] = epoch;
                if (rival >= 0) {
                    table.excludeEpoch(rival, reason);
                }
            }
        }
    }
}
