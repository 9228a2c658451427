package org.brume.core.adjustment;

import java.util.Arrays;

/** A column of values with their standard deviations, in the same unit; both are NaN where there is no value. */
public record Estimates(double[] values, double[] sigmas) {
    /** A column without any value yet. */
    public static Estimates missing(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return new Estimates(values, values.clone());
    }

    public Estimates withSigmasTimes(double factor) {
        double[] scaled = new double[sigmas.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = factor * sigmas[i];
        }
        return new Estimates(values, scaled);
    }
}
