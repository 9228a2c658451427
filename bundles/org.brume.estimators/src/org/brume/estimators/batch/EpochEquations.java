package org.brume.estimators.batch;

import java.util.Arrays;
import java.util.BitSet;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.estimators.fit.Fit;

/**
 * The observation equations of one epoch at a time. Taking the weighted mean off every column eliminates the epoch's
 * clock. The columns are the parameters that all satellites share, then one ambiguity for each row.
 */
final class EpochEquations {
    private final ModelledObservations observations;
    private final ParameterLayout layout;
    /** Per row: the partial derivatives by east, north, up, zenith delay, north gradient and east gradient. */
    private final double[][] partials;

    private final int shared;
    private final int[] rows;
    private final int[] slots;
    private final double[] weights;
    private final double[] design;
    private final double[] mean;
    private final double[] fractions;
    private final double[] cofactorTimesMean;
    private int count;
    private double weightSum;
    private double meanMisclosure;

    EpochEquations(ModelledObservations observations, double[][] partials, ParameterLayout layout) {
        this.observations = observations;
        this.partials = partials;
        this.layout = layout;
        int most = 0;
        for (int epoch = 0; epoch < observations.times().length; epoch++) {
            most = Math.max(
                    most, observations.firstRows()[epoch + 1] - observations.firstRows()[epoch]);
        }
        shared = ParameterLayout.POSITION_PARAMETERS + 2 * layout.functions.size();
        rows = new int[most];
        weights = new double[most];
        design = new double[most * shared];
        slots = new int[shared + most];
        mean = new double[shared + most];
        cofactorTimesMean = new double[shared + most];
        fractions = new double[layout.functions.size()];
    }

    /** Moves to an epoch of the front's block; returns how many of its rows are not rejected. */
    int load(int epoch, Front front, BitSet rejected) {
        long time = observations.times()[epoch];
        for (int axis = 0; axis < ParameterLayout.POSITION_PARAMETERS; axis++) {
            slots[axis] = front.slot(axis);
        }
        for (int f = 0; f < fractions.length; f++) {
            Knots knots = layout.functions.get(f);
            int before = knots.firstParameter() + knots.before(time);
            slots[ParameterLayout.POSITION_PARAMETERS + 2 * f] = front.slot(before);
            slots[ParameterLayout.POSITION_PARAMETERS + 2 * f + 1] = front.slot(before + 1);
            fractions[f] = knots.fraction(time);
        }
        Arrays.fill(mean, 0);
        count = 0;
        weightSum = 0;
        meanMisclosure = 0;
        for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
            if (!rejected.get(row)) {
                loadRow(row, front);
            }
        }
        for (int column = 0; column < shared + count; column++) {
            mean[column] /= weightSum;
        }
        meanMisclosure /= weightSum;
        return count;
    }

    private void loadRow(int row, Front front) {
        double weight = 1 / (observations.sigma()[row] * observations.sigma()[row]);
        int at = count * shared;
        for (int axis = 0; axis < ParameterLayout.POSITION_PARAMETERS; axis++) {
            design[at++] = partials[axis][row];
        }
        for (int f = 0; f < fractions.length; f++) {
            double partial = partials[ParameterLayout.POSITION_PARAMETERS + f][row];
            design[at++] = partial * (1 - fractions[f]);
            design[at++] = partial * fractions[f];
        }
        for (int column = 0; column < shared; column++) {
            mean[column] += weight * design[count * shared + column];
        }
        mean[shared + count] = weight;
        slots[shared + count] = front.slot(layout.firstAmbiguity + observations.ambiguity()[row]);
        weightSum += weight;
        meanMisclosure += weight * observations.misclosure()[row];
        weights[count] = weight;
        rows[count++] = row;
    }

    /** Adds how the clock follows from the front's parameters; returns the variance that it has besides. */
    double clockDependence(double[] bySlot) {
        for (int column = 0; column < shared + count; column++) {
            bySlot[slots[column]] -= mean[column];
        }
        return 1 / weightSum;
    }

    /** Adds Aᵀ P A and Aᵀ P l, less the clock's part. */
    void addTo(Front front) {
        double[] normal = front.matrix.data;
        int size = front.parameters.length;
        for (int i = 0; i < count; i++) {
            addRow(i, normal, front.vector.data, size);
        }
        for (int first = 0; first < shared + count; first++) {
            double factor = weightSum * mean[first];
            int base = slots[first] * size;
            for (int second = 0; second < shared + count; second++) {
                normal[base + slots[second]] -= factor * mean[second];
            }
        }
    }

    private void addRow(int i, double[] normal, double[] vector, int size) {
        double misclosure = observations.misclosure()[rows[i]] - meanMisclosure;
        int ambiguity = slots[shared + i];
        for (int first = 0; first < shared; first++) {
            double weighted = weights[i] * design[i * shared + first];
            int base = slots[first] * size;
            for (int second = 0; second < shared; second++) {
                normal[base + slots[second]] += weighted * design[i * shared + second];
            }
            normal[base + ambiguity] += weighted;
            normal[ambiguity * size + slots[first]] += weighted;
            vector[slots[first]] += weighted * misclosure;
        }
        normal[ambiguity * size + ambiguity] += weights[i];
        vector[ambiguity] += weights[i] * misclosure;
    }

    /** With the front solved: stores the epoch's clock, its residuals, and the roots of their cofactors. */
    void evaluate(int epoch, Front front, Estimates clock, Estimates residuals) {
        double[] cofactors = front.matrix.data;
        int size = front.parameters.length;
        double offset = meanMisclosure;
        double meanCofactor = 0;
        for (int first = 0; first < shared + count; first++) {
            double sum = 0;
            for (int second = 0; second < shared + count; second++) {
                sum += cofactors[slots[first] * size + slots[second]] * mean[second];
            }
            cofactorTimesMean[first] = sum;
            meanCofactor += mean[first] * sum;
            offset -= mean[first] * front.vector.data[slots[first]];
        }
        double clockCofactor = 1 / weightSum + meanCofactor;
        clock.values()[epoch] = offset;
        clock.sigmas()[epoch] = Math.sqrt(clockCofactor);
        for (int i = 0; i < count; i++) {
            evaluateRow(i, front, offset, clockCofactor, residuals);
        }
    }

    /** Q_vv = 1/p − 1/Σp − (a − ā)ᵀ Q (a − ā), with ā the weighted mean row. */
    private void evaluateRow(int i, Front front, double clock, double clockCofactor, Estimates residuals) {
        double[] cofactors = front.matrix.data;
        double[] values = front.vector.data;
        int size = front.parameters.length;
        int ambiguity = slots[shared + i];
        double fitted = clock + values[ambiguity];
        double fittedCofactor =
                clockCofactor + cofactors[ambiguity * size + ambiguity] - 2 * cofactorTimesMean[shared + i];
        for (int first = 0; first < shared; first++) {
            int base = slots[first] * size;
            double sum = 2 * (cofactors[base + ambiguity] - cofactorTimesMean[first]);
            for (int second = 0; second < shared; second++) {
                sum += cofactors[base + slots[second]] * design[i * shared + second];
            }
            fitted += design[i * shared + first] * values[slots[first]];
            fittedCofactor += design[i * shared + first] * sum;
        }

        residuals.values()[rows[i]] = observations.misclosure()[rows[i]] - fitted;
        residuals.sigmas()[rows[i]] = Fit.residualSigma(1 / weights[i], fittedCofactor);
    }
}
