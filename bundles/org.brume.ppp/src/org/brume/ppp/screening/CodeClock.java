package org.brume.ppp.screening;

import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.math.Robust;
import org.brume.core.result.Exclusion;

/** The receiver clock at each epoch as the median over the satellites' code, and the code that disagrees with it. */
public final class CodeClock {
    /** Fewer cannot outvote a gross error. */
    private static final int FEWEST_SATELLITES = 3;
    /** m; several times the multipath of ionosphere-free code near the horizon. */
    private static final double GROSS = 50;

    private CodeClock() {}

    /** Fills {@link PhaseTable#clock}, for an antenna at this position. */
    public static void synchronise(PhaseTable table, Vector3 position) {
        double zenithDelay = CodeRange.zenithDelay(Geodetic.of(position).ellipsoidalHeight());
        Vector3 up = position.unit();
        double[] offsets = new double[table.links.size()];
        double[] sorted = new double[table.links.size()];
        for (int epoch = 0; epoch < table.times.length; epoch++) {
            int first = table.firstRows[epoch];
            int count = 0;
            for (int row = first; row < table.firstRows[epoch + 1]; row++) {
                if (table.isUsed(row)) {
                    offsets[row - first] = offset(CodeRange.emission(table, row), position, up, zenithDelay);
                    sorted[count++] = offsets[row - first];
                }
            }
            table.clock[epoch] = Robust.median(sorted, count);
            for (int row = first; count >= FEWEST_SATELLITES && row < table.firstRows[epoch + 1]; row++) {
                if (!(Math.abs(offsets[row - first] - table.clock[epoch]) <= GROSS)) {
                    table.exclude(row, Exclusion.GROSS_ERROR);
                }
            }
            if (table.usedAt(epoch) < FEWEST_SATELLITES) {
                table.excludeEpoch(epoch, Exclusion.TOO_FEW_SATELLITES);
            }
        }
    }

    private static double offset(CodeRange.Emission emission, Vector3 position, Vector3 up, double zenithDelay) {
        Vector3 path = emission.pathFrom(position);
        double range = path.norm();
        return emission.code() - range - zenithDelay * CodeRange.mapping(path.dot(up) / range);
    }
}
