package org.brume.estimators.batch;

import java.util.Arrays;
import org.brume.api.Context;
import org.brume.api.Estimator;
import org.brume.api.Parameters;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Solution;
import org.brume.core.math.Interpolation;
import org.brume.estimators.fit.Fit;
import org.brume.estimators.fit.Partials;
import org.brume.estimators.fit.Screened;
import org.brume.estimators.fit.ScreeningLoops;

/** Least squares over the whole day, with piecewise-linear zenith delay and gradients, in loops of screening. */
public final class BatchEstimator implements Estimator {
    @Override
    public Solution solve(Adjustment adjustment, Context context) {
        Parameters parameters = context.parameters();
        Model model = new Model(
                parameters.integer("zenithSpacing") * Model.NANOS_PER_MINUTE,
                0,
                parameters.integer("gradientSpacing") * Model.NANOS_PER_MINUTE);
        double[][] partials = Partials.of(adjustment.observations());
        Screened screened = ScreeningLoops.of(parameters).run(adjustment, model.solver(partials), context.notes());
        Fit fit = screened.fit();
        if (parameters.flag("interleave")) {
            Model shifted = new Model(model.zenithSpacing(), model.zenithSpacing() / 2, model.gradientSpacing());
            LeastSquares first = model.again(screened, partials, new int[0]);
            fit = fit.withZenith(interleave(
                    first,
                    shifted.again(screened, partials, new int[0]),
                    first.layout.functions.get(0),
                    adjustment.outputTimes()));
        }
        return screened.solution(fit, model.correlations(screened, partials));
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
