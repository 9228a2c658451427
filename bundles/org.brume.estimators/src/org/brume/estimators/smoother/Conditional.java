package org.brume.estimators.smoother;

/**
 * A state that the filter has eliminated, in terms of the states that it kept: offset + gains · states + sigma · e,
 * with e white noise of unit variance. Later observations say nothing of e, so this holds for the smoother too.
 */
record Conditional(double offset, double[] gains, double sigma) {}
