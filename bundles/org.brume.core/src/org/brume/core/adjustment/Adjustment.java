package org.brume.core.adjustment;

/**
 * The task of an estimator.
 *
 * @param outputTimes where the troposphere is wanted: strictly rising, and spanning the observations' epochs. The
 *     process starts at the first
 */
public record Adjustment(
        ModelledObservations observations, TroposphereProcess troposphere, long[] outputTimes, Priors priors) {
    public Adjustment(ModelledObservations observations, TroposphereProcess troposphere, long[] outputTimes) {
        this(observations, troposphere, outputTimes, Priors.NONE);
    }

    public Adjustment with(ModelledObservations other) {
        return new Adjustment(other, troposphere, outputTimes, priors);
    }

    public Adjustment with(Priors other) {
        return new Adjustment(observations, troposphere, outputTimes, other);
    }
}
