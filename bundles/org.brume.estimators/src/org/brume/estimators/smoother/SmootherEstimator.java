package org.brume.estimators.smoother;

import org.brume.api.Context;
import org.brume.api.Estimator;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Solution;
import org.brume.estimators.batch.Model;
import org.brume.estimators.fit.Partials;
import org.brume.estimators.fit.Screened;
import org.brume.estimators.fit.ScreeningLoops;
import org.brume.estimators.fit.Solver;

/** A Kalman filter and smoother, with zenith delay and gradients as random walks, in loops of screening. */
public final class SmootherEstimator implements Estimator {
    @Override
    public Solution solve(Adjustment adjustment, Context context) {
        double[][] partials = Partials.of(adjustment.observations());
        Screened screened = ScreeningLoops.of(context.parameters()).run(adjustment, solver(partials), context.notes());
        return screened.solution(screened.fit(), Model.FINE.correlations(screened, partials));
    }

    /** @param partials as {@link Partials#of} gives them */
    public static Solver solver(double[][] partials) {
        return (adjustment, rejected, phaseScale) ->
                BackwardSmoother.run(adjustment, ForwardFilter.run(adjustment, partials, rejected, phaseScale));
    }
}
