package org.brume.core.adjustment;

/**
 * The troposphere at one instant: the zenith delay, then the north and the east gradient if they are estimated.
 *
 * @param values m
 * @param covariance m²
 */
public record TroposphereState(double[] values, double[][] covariance) {
    /** The same with a length (m) added to the zenith delay. */
    public TroposphereState plusZenith(double length) {
        double[] shifted = values.clone();
        shifted[0] += length;
        return new TroposphereState(shifted, covariance);
    }
}
