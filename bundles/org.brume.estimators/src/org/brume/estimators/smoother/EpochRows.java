package org.brume.estimators.smoother;

import java.util.Arrays;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.estimators.fit.Fit;

/**
 * The rows of one epoch that are not rejected. Taking their weighted mean off each eliminates the epoch's clock.
 *
 * @param partials as {@link Partials#of} gives them
 * @param walking how many states of the troposphere lead the state vector; the position ends it
 * @param ambiguitySlots where each row's ambiguity is in the state vector
 */
record EpochRows(
        ModelledObservations observations,
        double[][] partials,
        int walking,
        int epoch,
        int[] rows,
        int[] ambiguitySlots) {
    static final int POSITION_STATES = 3;

    /** The weighted mean row, and the variance of its noise. */
    private record Mean(double[] equation, double variance) {}

    /** Equations of unit variance, without the clock, for a filter with so many states. */
    double[][] equations(int states) {
        double[] mean = mean(states).equation();
        double[][] equations = new double[rows.length][states + 1];
        for (int i = 0; i < rows.length; i++) {
            double[] equation = equations[i];
            addRow(i, 1, equation);
            double weight = 1 / observations.sigma()[rows[i]];
            for (int column = 0; column <= states; column++) {
                equation[column] = weight * (equation[column] - mean[column]);
            }
        }
        return equations;
    }

    /** Stores the clock and the residuals, with Q_vv = 1/p − 1/Σp − |(a − ā)ᵀ S|² for the weighted mean row ā. */
    void evaluate(SmoothedStates states, Estimates clock, Estimates residuals) {
        int size = states.size();
        Mean mean = mean(size);
        double offset = mean.equation()[size] - states.value(mean.equation());
        double[] meanSpread = states.spread(mean.equation());
        clock.values()[epoch] = offset;
        clock.sigmas()[epoch] = Math.sqrt(mean.variance() + Vectors.dot(meanSpread, meanSpread));
        double[] equation = new double[size + 1];
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(equation, 0);
            addRow(i, 1, equation);
            double[] spread = states.spread(equation);
            Vectors.addMultiple(spread, -1, meanSpread, 0);
            residuals.values()[rows[i]] = equation[size] - offset - states.value(equation);
            residuals.sigmas()[rows[i]] = Fit.residualSigma(variance(i), mean.variance() + Vectors.dot(spread, spread));
        }
    }

    private Mean mean(int states) {
        double weightSum = 0;
        for (int i = 0; i < rows.length; i++) {
            weightSum += 1 / variance(i);
        }
        double[] mean = new double[states + 1];
        for (int i = 0; i < rows.length; i++) {
            addRow(i, 1 / variance(i) / weightSum, mean);
        }
        return new Mean(mean, 1 / weightSum);
    }

    private double variance(int i) {
        return observations.sigma()[rows[i]] * observations.sigma()[rows[i]];
    }

    /** Adds a multiple of a row to an equation: a coefficient for each state, then the misclosure. */
    private void addRow(int i, double factor, double[] equation) {
        int states = equation.length - 1;
        for (int slot = 0; slot < walking; slot++) {
            equation[slot] += factor * partials[POSITION_STATES + slot][rows[i]];
        }
        equation[ambiguitySlots[i]] += factor;
        for (int axis = 0; axis < POSITION_STATES; axis++) {
            equation[states - POSITION_STATES + axis] += factor * partials[axis][rows[i]];
        }
        equation[states] += factor * observations.misclosure()[rows[i]];
    }
}
