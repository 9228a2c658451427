package org.brume.core.adjustment;

import java.util.BitSet;

/**
 * Observed minus computed after the adjustment, for each row of the {@link ModelledObservations}.
 *
 * @param real v, m
 * @param normalized v over its own standard deviation; NaN where nothing checks the observation
 * @param aprioriNormalized v over the observation's standard deviation
 * @param rejected the rows that were left out as outliers; their residuals mean nothing
 */
public record Residuals(double[] real, double[] normalized, double[] aprioriNormalized, BitSet rejected) {}
