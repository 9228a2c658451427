package org.brume.core.result;

import org.brume.core.gnss.Satellite;

/**
 * The observations that a solution used, one row each, in time order.
 *
 * @param times as {@link Epoch#nanos()}
 * @param satellites the rows share their instances
 * @param pass rows of one unbroken arc have the same number, counted from 0
 * @param azimuth rad
 * @param elevation rad
 * @param residual ionosphere-free phase, observed minus computed, m
 * @param residualSigma the phase's standard deviation at that elevation, m
 * @param correction multipath to subtract from the residual, m; zero without a map
 */
public record Sightings(
        long[] times,
        Satellite[] satellites,
        int[] pass,
        double[] azimuth,
        double[] elevation,
        double[] wetMapping,
        double[] gradientMapping,
        double[] residual,
        double[] residualSigma,
        double[] normalizedResidual,
        double[] aprioriNormalizedResidual,
        double[] correction) {
    public int size() {
        return times.length;
    }
}
