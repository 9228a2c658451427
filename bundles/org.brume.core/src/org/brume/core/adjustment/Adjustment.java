package org.brume.core.adjustment;

import java.util.Optional;

/**
 * The task of an estimator.
 *
 * @param outputTimes where the troposphere is wanted: strictly rising, and spanning the observations' epochs. The
 *     process starts at the first
 * @param settled the estimator's own earlier decisions, if it is to keep them: two days agree at their midnight only if
 *     each keeps the normal equations that it handed to the other
 */
public record Adjustment(
        ModelledObservations observations,
        TroposphereProcess troposphere,
        long[] outputTimes,
        Priors priors,
        Optional<Screening> settled) {
    public Adjustment(ModelledObservations observations, TroposphereProcess troposphere, long[] outputTimes) {
        this(observations, troposphere, outputTimes, Priors.NONE, Optional.empty());
    }

    public Adjustment with(ModelledObservations other) {
        return new Adjustment(other, troposphere, outputTimes, priors, settled);
    }

    public Adjustment with(Priors other) {
        return new Adjustment(observations, troposphere, outputTimes, other, settled);
    }

    public Adjustment with(Screening screening) {
        return new Adjustment(screening.observations(), troposphere, outputTimes, priors, Optional.of(screening));
    }
}
