package org.brume.engine.process;

import java.util.Arrays;
import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Residuals;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereState;

/** Holds an estimator to its contract: a finite value wherever one is due. */
final class SolutionCheck {
    private SolutionCheck() {}

    static void check(Solution solution, Adjustment adjustment, Guard guard) {
        guard.require(solution.positionCorrection().isFinite(), "a position that is not finite");
        guard.within(solution.unitWeightSigma(), 0, Double.MAX_VALUE, "the sigma of unit weight");
        double[][] covariance = solution.positionCovariance();
        guard.require(covariance.length == 3, "a covariance that is not 3 by 3");
        for (double[] row : covariance) {
            checkAll(row, 3, "the position's covariance", guard);
        }
        Troposphere troposphere = solution.troposphere();
        guard.require(
                Arrays.equals(troposphere.times(), adjustment.outputTimes()),
                "delays at other times than were asked for");
        boolean gradients = adjustment.troposphere().gradients();
        for (Estimates series : gradients
                ? List.of(troposphere.zenith(), troposphere.northGradient(), troposphere.eastGradient())
                : List.of(troposphere.zenith())) {
            checkAll(series.values(), troposphere.times().length, "a delay", guard);
            checkAll(series.sigmas(), troposphere.times().length, "a delay's sigma", guard);
        }
        for (TroposphereState state : List.of(solution.start(), solution.end())) {
            checkAll(state.values(), gradients ? 3 : 1, "the troposphere at midnight", guard);
            for (double[] row : state.covariance()) {
                checkAll(row, state.values().length, "its covariance", guard);
            }
        }
        solution.correlations().values().forEach(value -> guard.finite(value, "a correlation"));
        checkRows(solution, adjustment.observations(), guard);
    }

    private static void checkRows(Solution solution, ModelledObservations observations, Guard guard) {
        Residuals residuals = solution.residuals();
        int rows = observations.rowCount();
        int epochs = observations.times().length;
        guard.require(
                residuals.real().length == rows
                        && residuals.normalized().length == rows
                        && residuals.observationSigma().length == rows
                        && residuals.rejected().length() <= rows,
                "residuals that do not match the observations");
        guard.require(
                solution.clock().values().length == epochs && solution.clock().sigmas().length == epochs,
                "clocks that do not match the epochs");
        for (int epoch = 0; epoch < epochs; epoch++) {
            for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
                if (!residuals.rejected().get(row)) {
                    guard.finite(residuals.real()[row] + solution.clock().values()[epoch], "a residual or clock");
                }
            }
        }
    }

    private static void checkAll(double[] values, int length, String what, Guard guard) {
        guard.require(values.length == length, "the wrong number of values for " + what);
        for (double value : values) {
            guard.finite(value, what);
        }
    }
}
