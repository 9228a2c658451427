package org.brume.core.adjustment;

import java.util.BitSet;

/**
 * What an estimator decided about the observations on its way to a solution.
 *
 * @param observations with the ambiguities and the weights that it ended with
 * @param phaseScale its factor on their standard deviations
 */
public record Screening(ModelledObservations observations, BitSet rejected, double phaseScale) {}
