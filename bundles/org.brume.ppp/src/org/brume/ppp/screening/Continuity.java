package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Which row continues which: the same satellite, after no long gap, reported slip or change at the station. */
public final class Continuity {
    private Continuity() {}

    /** Moves each slip that is reported on a row left out to the satellite's next used row. */
    static void carrySlips(PhaseTable table) {
        for (Link link : table.links) {
            boolean pending = false;
            for (int row : link.rows()) {
                pending |= table.slips.get(row);
                if (pending) {
                    table.slips.set(row, table.isUsed(row));
                    pending = !table.isUsed(row);
                }
            }
        }
    }

    /**
     * For each used row, the one that it continues; -1 if there is none.
     *
     * @param longestGap s between two rows
     * @param acrossSlips whether a row with a slip continues the one before all the same
     */
    static int[] previousRows(PhaseTable table, double longestGap, boolean acrossSlips) {
        int[] previous = new int[table.rowCount()];
        Arrays.fill(previous, -1);
        for (Link link : table.links) {
            int last = -1;
            for (int row : link.rows()) {
                if (table.breaks.get(row) || !acrossSlips && table.slips.get(row)) {
                    last = -1;
                }
                if (table.isUsed(row)) {
                    boolean continues = last >= 0
                            && table.timeOf(row) - table.timeOf(last) <= longestGap
                            && table.era[table.epoch[row]] == table.era[table.epoch[last]];
                    previous[row] = continues ? last : -1;
                    last = row;
                }
            }
        }
        return previous;
    }

    /** The unbroken runs of used rows, by satellite and then time. */
    public static List<int[]> runs(PhaseTable table, int[] previous) {
        List<int[]> runs = new ArrayList<>();
        for (Link link : table.links) {
            int[] run = new int[link.rows().length];
            int size = 0;
            for (int row : link.rows()) {
                if (table.isUsed(row)) {
                    if (previous[row] < 0 && size > 0) {
                        runs.add(Arrays.copyOf(run, size));
                        size = 0;
                    }
                    run[size++] = row;
                }
            }
            if (size > 0) {
                runs.add(Arrays.copyOf(run, size));
            }
        }
        return runs;
    }
}
