package org.brume.estimators.batch;

import java.util.Arrays;
import java.util.BitSet;
import org.brume.api.Context;
import org.brume.api.Estimator;
import org.brume.api.Parameters;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Solution;
import org.brume.core.math.Interpolation;
import org.brume.core.time.Epoch;
import org.brume.estimators.fit.Screened;
import org.brume.estimators.fit.ScreeningLoops;
import org.brume.estimators.fit.Solver;

/** Least squares over the whole day, with piecewise-linear zenith delay and gradients, in loops of screening. */
public final class BatchEstimator implements Estimator {
    private static final long NANOS_PER_MINUTE = 60 * Epoch.NANOS_PER_SECOND;

    @Override
    public Solution solve(Adjustment adjustment, Context context) {
        Parameters parameters = context.parameters();
        long zenithSpacing = parameters.integer("zenithSpacing") * NANOS_PER_MINUTE;
        long gradientSpacing = parameters.integer("gradientSpacing") * NANOS_PER_MINUTE;
        double[][] partials = EpochEquations.partials(adjustment.observations());
        Solver solver = (task, rejected, scale) -> new LeastSquares(
                        task, partials, new ParameterLayout(task, zenithSpacing, 0, gradientSpacing), rejected, scale)
                .fit();
        Screened screened = ScreeningLoops.of(parameters).run(adjustment, solver, context.notes());
        if (!parameters.flag("interleave")) {
            return screened.solution(screened.fit());
        }
        Adjustment last = screened.adjustment();
        BitSet rejected = screened.residuals().rejected();
        ParameterLayout layout = new ParameterLayout(last, zenithSpacing, 0, gradientSpacing);
        ParameterLayout shifted = new ParameterLayout(last, zenithSpacing, zenithSpacing / 2, gradientSpacing);
        Estimates zenith = interleave(
                new LeastSquares(last, partials, layout, rejected, screened.phaseScale()),
                new LeastSquares(last, partials, shifted, rejected, screened.phaseScale()),
                layout.functions.get(0),
                last.outputTimes());
        return screened.solution(screened.fit().withZenith(zenith));
    }

    /** The straight lines through the knots of the first solution and, halfway between them, those of the second. */
    private static Estimates interleave(LeastSquares first, LeastSquares second, Knots knots, long[] times) {
        long[] nodes = new long[2 * knots.count() - 1];
        // Outside the observations a knot is a mere extrapolation, so the series ends with them.
        Arrays.setAll(
                nodes,
                i -> Math.max(times[0], Math.min(times[times.length - 1], knots.start() + i * knots.spacing() / 2)));
        Estimates merged = first.function(0, nodes);
        Estimates halfway = second.function(0, nodes);
        for (int i = 1; i < nodes.length; i += 2) {
            merged.values()[i] = halfway.values()[i];
            merged.sigmas()[i] = halfway.sigmas()[i];
        }
        Estimates result = Estimates.missing(times.length);
        int node = 0;
        for (int i = 0; i < times.length; i++) {
            while (node + 2 < nodes.length && nodes[node + 1] <= times[i]) {
                node++;
            }
            double index = node + (double) (times[i] - nodes[node]) / Math.max(1, nodes[node + 1] - nodes[node]);
            result.values()[i] = Interpolation.atIndex(merged.values(), index);
            result.sigmas()[i] = Interpolation.atIndex(merged.sigmas(), index);
        }
        return result;
    }
}
