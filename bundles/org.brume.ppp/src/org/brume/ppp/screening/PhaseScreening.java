package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.List;
import org.brume.core.problem.Notes;
import org.brume.core.result.Exclusion;
import org.brume.ppp.orbit.ClockGrid;

/** Turns the modelled table into arcs: clock jumps, slips and short pieces at the full rate, and only then thinning. */
public final class PhaseScreening {
    /** One row cannot tell more than its own ambiguity, or its epoch's clock. */
    private static final int FEWEST_ROWS = 2;

    private PhaseScreening() {}

    /**
     * @param interval s between the epochs to keep
     * @param minimumArc epochs at the full rate
     * @param maximumGap s
     */
    public record Limits(int interval, int minimumArc, double maximumGap, boolean repairSlips, ClockGroups clocks) {}

    /** @param sampling the usual step between epochs (s), which never counts as a gap */
    public static List<Arc> screen(PhaseTable table, double sampling, Limits limits, ClockGrid clocks, Notes notes) {
        double longestGap = Math.max(limits.maximumGap(), 1.5 * sampling);
        Continuity.carrySlips(table);
        int[] previous = Continuity.previousRows(table, longestGap, false);
        int jumps = ClockJumps.repair(table, previous);
        int shifts = SamplingSteps.repair(table, previous);
        if (shifts > 0) {
            notes.warn(
                    "at " + shifts
                            + " clock steps the time tags, the code and the instant of sampling do not "
                            + "agree; they were taken to agree at the start",
                    "If the residuals are high, convert the file again without clock-jump corrections.");
        }
        List<int[]> runs = Continuity.runs(table, Continuity.previousRows(table, longestGap, limits.repairSlips()));
        CycleSlips.Count slips = CycleSlips.find(table, previous, runs, limits.repairSlips());
        List<Arc> arcs = new ArrayList<>();
        for (int[] run : Continuity.runs(table, Continuity.previousRows(table, longestGap, false))) {
            arcs.add(Arc.of(table, run));
        }
        dropShorter(limits.minimumArc(), arcs, table);
        Thinning.apply(table, limits.interval(), clocks);
        do {
            for (int epoch = 0; epoch < table.times.length; epoch++) {
                int[] sizes = limits.clocks().sizes(table, epoch);
                for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
                    if (sizes[limits.clocks().of(table, row)] < FEWEST_ROWS) {
                        table.exclude(row, Exclusion.TOO_FEW_SATELLITES);
                    }
                }
            }
        } while (dropShorter(FEWEST_ROWS, arcs, table));
        notes.applied(
                "screening",
                arcs.size() + " arcs, " + slips.found() + " unreported cycle slips found, " + jumps
                        + " receiver clock jumps mended");
        if (limits.repairSlips()) {
            notes.applied("cycle slip repair", slips.repaired() + " repaired");
        } else {
            notes.skipped("cycle slip repair", "switched off in the strategy");
        }
        return arcs;
    }

    /** Returns whether any arc was dropped. */
    private static boolean dropShorter(int fewestRows, List<Arc> arcs, PhaseTable table) {
        List<Arc> kept = new ArrayList<>();
        for (Arc arc : arcs) {
            if (arc.usedRows(table) >= fewestRows) {
                kept.add(arc);
            } else {
                for (int row : arc.rows()) {
                    table.exclude(row, Exclusion.SHORT_ARC);
                }
            }
        }
        boolean dropped = kept.size() < arcs.size();
        arcs.clear();
        arcs.addAll(kept);
        return dropped;
    }
}
