package org.brume.ppp;

import java.util.Arrays;
import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Residuals;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.Troposphere;

/** Cuts and joins tables of observations, and cuts a window's solution back to its day. */
final class Windows {
    private Windows() {}

    /** The epochs from one time up to another, which is excluded; ambiguities keep their numbers. */
    static ModelledObservations cut(ModelledObservations all, long from, long until) {
        int first = countBefore(all.times(), from);
        int end = countBefore(all.times(), until);
        ModelledObservations part = ModelledObservations.blank(
                end - first, all.firstRows()[end] - all.firstRows()[first], all.ambiguitySigmas().length);
        copy(all, first, end, part, 0, 0);
        return part;
    }

    /** Tables in time order as one; no ambiguity is shared between them. */
    static ModelledObservations join(List<ModelledObservations> parts) {
        ModelledObservations whole = ModelledObservations.blank(
                parts.stream().mapToInt(part -> part.times().length).sum(),
                parts.stream().mapToInt(ModelledObservations::rowCount).sum(),
                parts.stream().mapToInt(part -> part.ambiguitySigmas().length).sum());
        int epoch = 0;
        int ambiguity = 0;
        for (ModelledObservations part : parts) {
            copy(part, 0, part.times().length, whole, epoch, ambiguity);
            epoch += part.times().length;
            ambiguity += part.ambiguitySigmas().length;
        }
        return whole;
    }

    /**
     * The part of a window's solution that belongs to one day's adjustment within it; ends and screening stay the
     * window's.
     */
    static Solution cut(Solution solution, Adjustment window, Adjustment day) {
        int epoch =
                countBefore(window.observations().times(), day.observations().times()[0]);
        int row = window.observations().firstRows()[epoch];
        int endRow = row + day.observations().rowCount();
        int node = countBefore(window.outputTimes(), day.outputTimes()[0]);
        int nodes = day.outputTimes().length;
        Troposphere delays = solution.troposphere();
        Residuals residuals = solution.residuals();
        return new Solution(
                solution.positionCorrection(),
                solution.positionCovariance(),
                new Troposphere(
                        day.outputTimes(),
                        cut(delays.zenith(), node, nodes),
                        cut(delays.northGradient(), node, nodes),
                        cut(delays.eastGradient(), node, nodes)),
                solution.start(),
                solution.end(),
                cut(solution.clock(), epoch, day.observations().times().length),
                new Residuals(
                        Arrays.copyOfRange(residuals.real(), row, endRow),
                        Arrays.copyOfRange(residuals.normalized(), row, endRow),
                        Arrays.copyOfRange(residuals.observationSigma(), row, endRow),
                        residuals.rejected().get(row, endRow)),
                solution.screening(),
                solution.unitWeightSigma(),
                solution.correlations());
    }

    private static Estimates cut(Estimates estimates, int first, int count) {
        return new Estimates(
                Arrays.copyOfRange(estimates.values(), first, first + count),
                Arrays.copyOfRange(estimates.sigmas(), first, first + count));
    }

    private static int countBefore(long[] times, long time) {
        int count = 0;
        while (count < times.length && times[count] < time) {
            count++;
        }
        return count;
    }

    /**
     * Copies epochs to a target that is filled up to {@code targetEpoch}, and all ambiguities to those from {@code
     * firstAmbiguity} on.
     */
    private static void copy(
            ModelledObservations source,
            int first,
            int end,
            ModelledObservations target,
            int targetEpoch,
            int firstAmbiguity) {
        int from = source.firstRows()[first];
        int to = target.firstRows()[targetEpoch];
        int rows = source.firstRows()[end] - from;
        for (int epoch = first; epoch < end; epoch++) {
            target.times()[targetEpoch + epoch - first] = source.times()[epoch];
            target.firstRows()[targetEpoch + epoch - first + 1] = to + source.firstRows()[epoch + 1] - from;
        }
        for (int row = 0; row < rows; row++) {
            target.ambiguity()[to + row] = firstAmbiguity + source.ambiguity()[from + row];
        }
        System.arraycopy(
                source.ambiguitySigmas(), 0, target.ambiguitySigmas(), firstAmbiguity, source.ambiguitySigmas().length);
        System.arraycopy(source.satellites(), from, target.satellites(), to, rows);
        List<double[]> sources = columns(source);
        List<double[]> targets = columns(target);
        for (int column = 0; column < sources.size(); column++) {
            System.arraycopy(sources.get(column), from, targets.get(column), to, rows);
        }
    }

    private static List<double[]> columns(ModelledObservations table) {
        return List.of(
                table.azimuth(),
                table.elevation(),
                table.misclosure(),
                table.sigma(),
                table.wetMapping(),
                table.gradientMapping());
    }
}
