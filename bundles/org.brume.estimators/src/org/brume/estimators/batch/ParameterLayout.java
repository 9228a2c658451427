package org.brume.estimators.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.time.Epoch;

/**
 * Numbers the parameters (east, north and up, the knots, the ambiguities) and says in which hours each takes part.
 */
final class ParameterLayout {
    static final int POSITION_PARAMETERS = 3;

    /** The length of a block; any gives the same solution, and an hour gives it soonest. */
    private static final long BLOCK = 3600 * Epoch.NANOS_PER_SECOND;

    /** Of the zenith delay, then of the north and the east gradient if they are estimated. */
    final List<Knots> functions = new ArrayList<>();

    final int firstAmbiguity;
    final int[] firstBlocks;
    final int[] lastBlocks;
    final int blockCount;
    private final long start;

    /** @param lasting ambiguities to keep in every block, so that their cofactors with all else are found */
    ParameterLayout(Adjustment adjustment, Model model, int[] lasting) {
        long[] output = adjustment.outputTimes();
        start = output[0];
        long end = output[output.length - 1];
        blockCount = (int) ((end - start) / BLOCK) + 1;
        Knots knots = Knots.spanning(start, end, model.zenithSpacing(), model.zenithOffset(), POSITION_PARAMETERS);
        functions.add(knots);
        for (int axis = 0; axis < 2 && adjustment.troposphere().gradients(); axis++) {
            knots = Knots.spanning(start, end, model.gradientSpacing(), 0, knots.endParameter());
            functions.add(knots);
        }
        firstAmbiguity = knots.endParameter();

        ModelledObservations observations = adjustment.observations();
        firstBlocks = new int[firstAmbiguity + observations.ambiguitySigmas().length];
        lastBlocks = new int[firstBlocks.length];
        Arrays.fill(lastBlocks, 0, POSITION_PARAMETERS, blockCount - 1);
        for (Knots function : functions) {
            for (int knot = 0; knot < function.count(); knot++) {
                firstBlocks[function.firstParameter() + knot] = blockOf(function.time(knot - 1));
                lastBlocks[function.firstParameter() + knot] = blockOf(function.time(knot + 1));
            }
        }
        for (int epoch = observations.times().length - 1; epoch >= 0; epoch--) {
            int block = blockOf(observations.times()[epoch]);
            for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
                int parameter = firstAmbiguity + observations.ambiguity()[row];
                firstBlocks[parameter] = block;
                lastBlocks[parameter] = Math.max(lastBlocks[parameter], block);
            }
        }
        for (int ambiguity : lasting) {
            firstBlocks[firstAmbiguity + ambiguity] = 0;
            lastBlocks[firstAmbiguity + ambiguity] = blockCount - 1;
        }
    }

    int blockOf(long time) {
        return (int) Math.max(0, Math.min(blockCount - 1, Math.floorDiv(time - start, BLOCK)));
    }
}
