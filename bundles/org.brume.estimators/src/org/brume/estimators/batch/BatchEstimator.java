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

/** Least squares over the whole day, with piecewise-linear zenith delay and gradients, in loops of screening. */
public final class BatchEstimator implements Estimator {
    private static final long NANOS_PER_MINUTE = 60 * Epoch.NANOS_PER_SECOND;

    /** No real phase is ten times better than the a priori sigma; error-free input must not undo the constraints. */
    private static final double SMALLEST_SCALE = 0.1;

    /** A relative change of the phases' sigma that is not worth another adjustment. */
    private static final double SETTLED = 0.05;

    @Override
    public Solution solve(Adjustment adjustment, Context context) {
        Parameters parameters = context.parameters();
        long zenithSpacing = parameters.integer("zenithSpacing") * NANOS_PER_MINUTE;
        long gradientSpacing = parameters.integer("gradientSpacing") * NANOS_PER_MINUTE;
        boolean reweight = parameters.flag("reweight");
        int loops = parameters.integer("loops");
        ParameterLayout layout = new ParameterLayout(adjustment, zenithSpacing, 0, gradientSpacing);
        double[][] partials = EpochEquations.partials(adjustment.observations());

        BitSet rejected = new BitSet();
        double scale = 1;
        LeastSquares fit = new LeastSquares(adjustment, partials, layout, rejected, scale);
        // One more than the loops of screening, so that the last can still be followed by new weights.
        for (int loop = 1; loop <= loops + 1; loop++) {
            boolean found = loop <= loops
                    && OutlierScreening.reject(
                            adjustment.observations().firstRows(),
                            fit.residuals(rejected).normalized(),
                            parameters.number("threshold"),
                            loop == loops,
                            rejected);
            double wanted = reweight ? Math.max(SMALLEST_SCALE, fit.phaseScale()) : 1;
            if (!found && Math.abs(wanted / scale - 1) < SETTLED) {
                break;
            }
            scale = wanted;
            fit = new LeastSquares(adjustment, partials, layout, rejected, scale);
        }

        long[] times = adjustment.outputTimes();
        double sigmaScale = reweight ? scale : fit.unitWeightSigma();
        if (reweight) {
            context.notes()
                    .applied(
                            "reweighting",
                            "phase sigma times " + Math.round(100 * scale) / 100.0
                                    + ", from the size and correlation of the residuals");
        }
        Estimates zenith = fit.function(0, times, sigmaScale);
        if (parameters.flag("interleave")) {
            ParameterLayout shifted =
                    new ParameterLayout(adjustment, zenithSpacing, zenithSpacing / 2, gradientSpacing);
            LeastSquares second = new LeastSquares(adjustment, partials, shifted, rejected, scale);
            zenith = interleave(fit, second, layout.functions.get(0), times, sigmaScale);
        }
        return fit.solution(zenith, rejected, sigmaScale);
    }

    /** The straight lines through the knots of the first solution and, halfway between them, those of the second. */
    private static Estimates interleave(
            LeastSquares first, LeastSquares second, Knots knots, long[] times, double sigmaScale) {
        long[] nodes = new long[2 * knots.count() - 1];
        // Outside the observations a knot is a mere extrapolation, so the series ends with them.
        Arrays.setAll(
                nodes,
                i -> Math.max(times[0], Math.min(times[times.length - 1], knots.start() + i * knots.spacing() / 2)));
        Estimates merged = first.function(0, nodes, sigmaScale);
        Estimates halfway = second.function(0, nodes, sigmaScale);
        for (int i = 1; i < nodes.length; i += 2) {
            merged.values()[i] = halfway.values()[i];
            merged.sigmas()[i] = halfway.sigmas()[i];
        }
        Estimates result = LeastSquares.missing(times.length);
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
