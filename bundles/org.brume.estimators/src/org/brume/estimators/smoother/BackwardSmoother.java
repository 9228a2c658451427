package org.brume.estimators.smoother;

import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.geodesy.Vector3;
import org.brume.estimators.fit.Fit;

/** The fixed-interval smoother: undoes the filter's steps from the last to the first, and reads off the results. */
final class BackwardSmoother {
    private final SmoothedStates states = new SmoothedStates();
    private final int walking;
    private final TroposphereState[] outputs;
    private final Estimates clock;
    private final Estimates residuals;

    private BackwardSmoother(Adjustment adjustment) {
        walking = Constraints.walkingStates(adjustment.troposphere());
        outputs = new TroposphereState[adjustment.outputTimes().length];
        clock = Estimates.missing(adjustment.observations().times().length);
        residuals = Estimates.missing(adjustment.observations().rowCount());
    }

    static Fit run(Adjustment adjustment, List<Step> steps) {
        BackwardSmoother smoother = new BackwardSmoother(adjustment);
        for (int i = steps.size() - 1; i >= 0; i--) {
            smoother.undo(steps.get(i));
        }
        return smoother.fit(adjustment.outputTimes());
    }

    private void undo(Step step) {
        if (step instanceof Step.Walked walked) {
            states.replace(walked.slot(), walked.before());
        } else if (step instanceof Step.Entered entered) {
            states.remove(entered.slot());
        } else if (step instanceof Step.Left left) {
            states.insert(left.slot(), left.state());
        } else if (step instanceof Step.Observed observed) {
            observed.rows().evaluate(states, clock, residuals);
        } else if (step instanceof Step.Reached reached) {
            outputs[reached.output()] = new TroposphereState(states.values(0, walking), states.cofactors(0, walking));
        }
    }

    /** Back at the start, the states are the troposphere and the position alone. */
    private Fit fit(long[] times) {
        double[] position = states.values(walking, states.size());
        return new Fit(
                new Vector3(position[0], position[1], position[2]),
                states.cofactors(walking, states.size()),
                new Troposphere(times, series(0), series(1), series(2)),
                outputs[0],
                outputs[outputs.length - 1],
                clock,
                residuals);
    }

    private Estimates series(int slot) {
        Estimates series = Estimates.missing(outputs.length);
        for (int i = 0; i < outputs.length && slot < walking; i++) {
            series.values()[i] = outputs[i].values()[slot];
            series.sigmas()[i] = Math.sqrt(outputs[i].covariance()[slot][slot]);
        }
        return series;
    }
}
