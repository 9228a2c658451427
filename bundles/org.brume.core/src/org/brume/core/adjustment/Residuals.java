package org.brume.core.adjustment;

import java.util.BitSet;

/**
 * Observed minus computed after the adjustment, for each row of the {@link ModelledObservations}.
 *
 * @param real v, m
 * @param normalized v over its own standard deviation; NaN where nothing checks the observation
 * @param observationSigma the observation's standard deviation as the residuals give it, m
 * @param rejected the rows that were left out as outliers; their residuals mean nothing
 */
public record Residuals(double[] real, double[] normalized, double[] observationSigma, BitSet rejected) {
    /** v over the observation's standard deviation. */
    public double aprioriNormalized(int row) {
        return real[row] / observationSigma[row];
    }
}
