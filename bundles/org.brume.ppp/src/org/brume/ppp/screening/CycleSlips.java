package org.brume.ppp.screening;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.brume.core.math.Robust;
import org.brume.core.result.Exclusion;
import org.brume.ppp.model.FrequencyPair;

/**
 * Finds the slips that the receiver did not report and single wild phases, and repairs slips of certain size. Two
 * combinations cover each other's blind
 * spots: the geometry-free phase, and the ionosphere-free phase less the model and the receiver clock.
 */
public final class CycleSlips {
    /** m. The hardest slip, one cycle on both GPS carriers, moves the two combinations by 54 and 107 mm. */
    private static final double GEOMETRY_FREE_FLOOR = 0.035;

    private static final double IONOSPHERE_FREE_FLOOR = 0.07;

    /**
     * m. A slip that moves one combination by less than this moves the other at least as much as the hardest slip does.
     * A small step in one alone is the ionosphere's, or that of an interpolated satellite clock.
     */
    private static final double SMALL_STEP = 0.3;

    /** m; about half of the hardest slip's steps. */
    private static final double GEOMETRY_FREE_ECHO = 0.025;

    private static final double IONOSPHERE_FREE_ECHO = 0.04;

    /** With fewer continuing satellites the clock's change is not known well enough to clear a step. */
    private static final int FEWEST_FOR_CLOCK = 3;

    private final PhaseTable table;
    private final boolean repair;
    /** Per epoch: the receiver clock as the phases carry it forward, m. */
    private final double[] phaseClock;

    private final BitSet weakEpochs = new BitSet();
    private int found;
    private int repaired;

    /** The unreported slips that were found, and the slips of either kind that were repaired. */
    public record Count(int found, int repaired) {}

    private CycleSlips(PhaseTable table, int[] previous, boolean repair) {
        this.table = table;
        this.repair = repair;
        phaseClock = new double[table.times.length];
        double[] clocks = new double[table.links.size()];
        for (int epoch = 0; epoch < phaseClock.length; epoch++) {
            int count = 0;
            for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
                if (previous[row] >= 0) {
                    clocks[count++] = phaseClock[table.epoch[previous[row]]] + table.misclosureStep(row, previous[row]);
                }
            }
            phaseClock[epoch] = count == 0 ? table.clock[epoch] : Robust.median(clocks, count);
            weakEpochs.set(epoch, count < FEWEST_FOR_CLOCK);
        }
    }

    /**
     * Marks slips, clears the marks of those that it repairs, and strikes out wild phases.
     *
     * @param previous the rows that continue each other without a reported slip
     * @param runs to search, which may span reported slips if those are to be repaired
     */
    static Count find(PhaseTable table, int[] previous, List<int[]> runs, boolean repair) {
        CycleSlips finder = new CycleSlips(table, previous, repair);
        runs.forEach(finder::search);
        return new Count(finder.found, finder.repaired);
    }

    /** Step i leads from row i of the run to row i + 1. */
    private void search(int[] run) {
        int size = run.length - 1;
        double[] durations = new double[size];
        double[] geometryFreeSteps = new double[size];
        double[] ionosphereFreeSteps = new double[size];
        for (int i = 0; i < size; i++) {
            int row = run[i + 1];
            durations[i] = table.timeOf(row) - table.timeOf(run[i]);
            geometryFreeSteps[i] = table.geometryFree[row] - table.geometryFree[run[i]];
            ionosphereFreeSteps[i] = table.misclosureStep(row, run[i])
                    - (phaseClock[table.epoch[row]] - phaseClock[table.epoch[run[i]]]);
        }
        StepSeries geometryFree = new StepSeries(geometryFreeSteps, durations, GEOMETRY_FREE_FLOOR);
        StepSeries ionosphereFree = new StepSeries(ionosphereFreeSteps, durations, IONOSPHERE_FREE_FLOOR);
        // What the repairs so far take off the arc; a slip that stays ends it, so every arc starts as it was recorded.
        SlipSize repairs = SlipSize.NONE;
        for (int i = 0; i < size; i++) {
            int row = run[i + 1];
            boolean reported = table.slips.get(row);
            boolean jump = !reported
                    && (isSlip(i, ionosphereFree, geometryFree, GEOMETRY_FREE_ECHO)
                            || isSlip(
                                    i,
                                    geometryFree,
                                    ionosphereFree,
                                    weakEpochs.get(table.epoch[row]) ? 0 : IONOSPHERE_FREE_ECHO));
            if (jump && i + 1 < size && !table.slips.get(run[i + 2]) && isSpike(i, geometryFree, ionosphereFree)) {
                table.exclude(row, Exclusion.GROSS_ERROR);
                row = run[++i + 1];
            } else if (jump || reported) {
                Optional<SlipSize> slip = repair ? measure(run, i, geometryFree, ionosphereFree) : Optional.empty();
                table.slips.set(row, slip.isEmpty());
                repairs = slip.map(repairs::plus).orElse(SlipSize.NONE);
                found += jump ? 1 : 0;
                repaired += slip.isPresent() ? 1 : 0;
            }
            if (repairs != SlipSize.NONE) {
                FrequencyPair carriers = table.linkOf(row).carriers();
                table.addToPhases(
                        row,
                        -repairs.first() * carriers.firstWavelength(),
                        -repairs.second() * carriers.secondWavelength());
            }
        }
    }

    /** A slip's size, if the other satellites carried the clock across it and it is clear. */
    private Optional<SlipSize> measure(int[] run, int i, StepSeries geometryFree, StepSeries ionosphereFree) {
        if (!weakEpochs
                .get(table.epoch[run[i]] + 1, table.epoch[run[i + 1]] + 1)
                .isEmpty()) {
            return Optional.empty();
        }
        return SlipSize.of(table.linkOf(run[i]).carriers(), geometryFree.measured(i), ionosphereFree.measured(i));
    }

    private static boolean isSlip(int i, StepSeries series, StepSeries other, double echo) {
        return series.isJump(i) && (Math.abs(series.surprise(i)) > SMALL_STEP || Math.abs(other.surprise(i)) >= echo);
    }

    /** Whether the step after a jump is a jump back. */
    private static boolean isSpike(int i, StepSeries geometryFree, StepSeries ionosphereFree) {
        return (geometryFree.isJump(i + 1) || ionosphereFree.isJump(i + 1))
                && geometryFree.cancelsWithNext(i)
                && ionosphereFree.cancelsWithNext(i);
    }
}
