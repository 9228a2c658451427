package org.brume.estimators.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.brume.core.adjustment.ModelledObservations;

/**
 * Finds cycle slips that show only after the adjustment, as lasting steps in a pass's residuals. Small ones escape the
 * screening when the epochs are minutes apart.
 */
final class ResidualSteps {
    /** m. The smallest common slip moves the phase by 107 mm, of which the epoch's clock takes up a part. */
    private static final double SMALLEST = 0.06;

    private static final double SIGMAS = 4;
    /** Residuals on each side of a step that must bear it out. */
    private static final int SIDE = 2;
    /**
     * A step leaks into the other satellites' residuals, so a loop takes only those within this factor of the largest.
     */
    private static final double FALL = 3;

    private record Step(int[] pass, int index, double size) {}

    private ResidualSteps() {}

    /** The observations with a new ambiguity after each step; empty if there is none. */
    static Optional<ModelledObservations> split(
            ModelledObservations observations, List<int[]> passes, double[] residuals, ResidualAnalysis analysis) {
        double scale = SIGMAS * Math.sqrt(2) * analysis.unitWeightSigma * Math.min(1, analysis.robustSigma());
        List<Step> steps = new ArrayList<>();
        double largest = 0;
        for (int[] pass : passes) {
            for (int i = SIDE; i + SIDE <= pass.length; i++) {
                double size = lastingStep(residuals, pass, i);
                if (size > SMALLEST && size > scale * observations.sigma()[pass[i]]) {
                    steps.add(new Step(pass, i, size));
                    largest = Math.max(largest, size);
                }
            }
        }
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        int[] ambiguity = observations.ambiguity().clone();
        int count = observations.ambiguitySigmas().length;
        double[] sigmas = Arrays.copyOf(observations.ambiguitySigmas(), count + steps.size());
        for (Step step : steps) {
            if (step.size() >= largest / FALL) {
                sigmas[count] = sigmas[ambiguity[step.pass()[step.index()]]];
                for (int i = step.index(); i < step.pass().length; i++) {
                    ambiguity[step.pass()[i]] = count;
                }
                count++;
            }
        }
        return Optional.of(
                observations.withAmbiguities(ambiguity, Arrays.copyOf(sigmas, count), observations.misclosure()));
    }

    /**
     * The clear distance (m) between the two residuals before an index and the two from it on; NaN if one is missing.
     */
    private static double lastingStep(double[] residuals, int[] pass, int index) {
        double first = residuals[pass[index - 2]];
        double second = residuals[pass[index - 1]];
        double third = residuals[pass[index]];
        double fourth = residuals[pass[index + 1]];
        return Math.max(
                Math.min(third, fourth) - Math.max(first, second), Math.min(first, second) - Math.max(third, fourth));
    }
}
