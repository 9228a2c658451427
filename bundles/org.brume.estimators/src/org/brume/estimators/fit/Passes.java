package org.brume.estimators.fit;

import java.util.Arrays;
import java.util.List;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.gnss.Satellite;
import org.brume.core.time.Epoch;

/** Groups rows into passes: one satellite under one ambiguity, without a long gap. */
final class Passes {
    /** A satellite that is away for longer has set. */
    private static final long LONGEST_GAP = 3600 * Epoch.NANOS_PER_SECOND;

    private Passes() {}

    /** The rows of each pass, in time order. */
    static List<int[]> of(ModelledObservations observations) {
        int[] pass = new int[observations.rowCount()];
        int[] sizes = new int[observations.rowCount()];
        int[] lastRow = new int[Satellite.INDEX_COUNT];
        long[] lastTime = new long[Satellite.INDEX_COUNT];
        Arrays.fill(lastRow, -1);
        int count = 0;
        for (int epoch = 0; epoch < observations.times().length; epoch++) {
            long time = observations.times()[epoch];
            for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
                int satellite = observations.satellites()[row].index();
                int last = lastRow[satellite];
                boolean continues = last >= 0
                        && observations.ambiguity()[last] == observations.ambiguity()[row]
                        && time - lastTime[satellite] <= LONGEST_GAP;
                pass[row] = continues ? pass[last] : count++;
                sizes[pass[row]]++;
                lastRow[satellite] = row;
                lastTime[satellite] = time;
            }
        }
        int[][] rows = new int[count][];
        Arrays.setAll(rows, index -> new int[sizes[index]]);
        for (int row = pass.length - 1; row >= 0; row--) {
            rows[pass[row]][--sizes[pass[row]]] = row;
        }
        return List.of(rows);
    }
}
