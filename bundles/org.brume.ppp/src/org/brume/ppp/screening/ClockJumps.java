package org.brume.ppp.screening;

import org.brume.core.gnss.Band;
import org.brume.core.math.Robust;

/**
 * Many receivers keep their clock near GPS time by steps of a millisecond, and some apply a step to the code or the
 * phase alone. Such a step is the same for all satellites. It is added to the phases, so that the arcs go on.
 */
public final class ClockJumps {
    /** m; far above the noise of the code. */
    private static final double SMALLEST = 100;
    /** A step this near (m) to whole milliseconds is taken as exactly that. */
    private static final double ROUNDING = 20;

    private static final double MILLISECOND = Band.SPEED_OF_LIGHT / 1000;

    private ClockJumps() {}

    /** Returns the number of steps between code and phase that were mended. */
    public static int repair(PhaseTable table, int[] previous) {
        double[] steps = new double[table.links.size()];
        double total = 0;
        int jumps = 0;
        for (int epoch = 0; epoch < table.times.length; epoch++) {
            int count = 0;
            for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
                if (previous[row] >= 0) {
                    steps[count++] = table.code[row]
                            - table.phase[row]
                            - total
                            - (table.code[previous[row]] - table.phase[previous[row]]);
                }
            }
            double step = Robust.median(steps, count);
            if (Math.abs(step) > SMALLEST && isCommon(steps, count, step)) {
                double whole = MILLISECOND * Math.rint(step / MILLISECOND);
                total += Math.abs(step - whole) < ROUNDING ? whole : step;
                jumps++;
            }
            for (int row = table.firstRows[epoch]; total != 0 && row < table.firstRows[epoch + 1]; row++) {
                table.addToPhases(row, total, total);
            }
        }
        return jumps;
    }

    private static boolean isCommon(double[] steps, int count, double step) {
        int agreeing = 0;
        for (int i = 0; i < count; i++) {
            agreeing += Math.abs(steps[i] - step) < ROUNDING ? 1 : 0;
        }
        return agreeing >= 2 && 2 * agreeing > count;
    }
}
