package org.brume.core.adjustment;

/**
 * The task of an estimator.
 *
 * @param outputTimes where the troposphere is wanted: strictly rising, and spanning the observations' epochs
 */
public record Adjustment(ModelledObservations observations, TroposphereProcess troposphere, long[] outputTimes) {
    public Adjustment with(ModelledObservations other) {
        return new Adjustment(other, troposphere, outputTimes);
    }
}
