package org.brume.core.adjustment;

/** A column of values with their standard deviations, in the same unit; both are NaN where there is no value. */
public record Estimates(double[] values, double[] sigmas) {}
