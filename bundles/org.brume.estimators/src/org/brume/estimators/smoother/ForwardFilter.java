package org.brume.estimators.smoother;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.problem.ProblemException;

/**
 * The square-root information filter, through all epochs and output times. Its states are the troposphere, the
 * ambiguities between their first and their last use, and the position. With the troposphere in front, process noise
 * changes three rows of the triangle at most.
 */
final class ForwardFilter {
    /** m. A coordinate that is known no better rests on rounding errors. */
    private static final double UNDETERMINED = 1e6;

    private final ModelledObservations observations;
    private final double[][] partials;
    private final BitSet rejected;
    private final Constraints constraints;
    private final InformationRoot root;
    private final int walking;
    /** By ambiguity, its last row that is not rejected. */
    private final int[] lastRows;
    /** The ambiguities among the states, in their order there. */
    private final List<Integer> ambiguities = new ArrayList<>();

    private final List<Step> steps = new ArrayList<>();
    private long time;

    private ForwardFilter(Adjustment adjustment, double[][] partials, BitSet rejected, double phaseScale) {
        observations = adjustment.observations();
        this.partials = partials;
        this.rejected = rejected;
        constraints = new Constraints(adjustment, phaseScale);
        root = constraints.start();
        walking = Constraints.walkingStates(adjustment.troposphere());
        time = adjustment.outputTimes()[0];
        lastRows = new int[observations.ambiguitySigmas().length];
        for (int row = rejected.nextClearBit(0); row < observations.rowCount(); row = rejected.nextClearBit(row + 1)) {
            lastRows[observations.ambiguity()[row]] = row;
        }
    }

    /** The filter's steps, at the end of which no state is left. */
    static List<Step> run(Adjustment adjustment, double[][] partials, BitSet rejected, double phaseScale) {
        long[] epochs = adjustment.observations().times();
        long[] outputs = adjustment.outputTimes();
        if (epochs.length > 0 && (epochs[0] < outputs[0] || epochs[epochs.length - 1] > outputs[outputs.length - 1])) {
            throw new IllegalArgumentException("the output times do not span the epochs");
        }
        ForwardFilter filter = new ForwardFilter(adjustment, partials, rejected, phaseScale);
        int epoch = 0;
        for (int output = 0; output < outputs.length; output++) {
            for (; epoch < epochs.length && epochs[epoch] <= outputs[output]; epoch++) {
                filter.observe(epoch);
            }
            filter.walkTo(outputs[output]);
            filter.steps.add(new Step.Reached(output));
        }
        filter.finish();
        return filter.steps;
    }

    private void walkTo(long later) {
        for (int slot = 0; slot < walking && later != time; slot++) {
            steps.add(new Step.Walked(slot, root.walk(slot, constraints.stepSigma(slot, later - time))));
        }
        time = later;
    }

    private void observe(int epoch) {
        int[] rows = IntStream.range(
                        observations.firstRows()[epoch], observations.firstRows()[epoch + 1])
                .filter(row -> !rejected.get(row))
                .toArray();
        if (rows.length == 0) {
            return;
        }
        walkTo(observations.times()[epoch]);
        int[] slots = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            slots[i] = slotOf(observations.ambiguity()[rows[i]]);
        }
        EpochRows used = new EpochRows(observations, partials, walking, epoch, rows, slots);
        root.observe(used.equations(root.size()));
        steps.add(new Step.Observed(used));
        for (int index = ambiguities.size() - 1; index >= 0; index--) {
            if (lastRows[ambiguities.get(index)] <= rows[rows.length - 1]) {
                ambiguities.remove(index);
                steps.add(new Step.Left(walking + index, root.leave(walking + index)));
            }
        }
    }

    /** A new ambiguity enters behind the others, which so keep their slots. */
    private int slotOf(int ambiguity) {
        int index = ambiguities.indexOf(ambiguity);
        if (index < 0) {
            index = ambiguities.size();
            ambiguities.add(ambiguity);
            root.enter(walking + index, constraints.ambiguitySigma(ambiguity));
            steps.add(new Step.Entered(walking + index));
        }
        return walking + index;
    }

    private void finish() {
        constraints.end(root);
        while (root.size() > 0) {
            Conditional state = root.leave(0);
            if (root.size() < EpochRows.POSITION_STATES && !(state.sigma() < UNDETERMINED)) {
                throw new ProblemException(
                        "the observations do not determine the position",
                        "Process a longer session, or tighten the constraints of the strategy.");
            }
            steps.add(new Step.Left(0, state));
        }
    }
}
