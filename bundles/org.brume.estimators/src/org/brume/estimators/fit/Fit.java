package org.brume.estimators.fit;

import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.geodesy.Vector3;

/**
 * One solution with given weights. Its sigmas and covariances are those of cofactors: they hold if the phases' standard
 * deviations are the a priori ones, and those of constraints and priors are divided by the {@link Solver}'s {@code
 * phaseScale}.
 *
 * @param position correction east, north, up in m
 * @param start the troposphere at the first output time
 * @param end the troposphere at the last
 * @param residuals observed minus computed, m; NaN for rejected rows, and the sigma NaN where nothing checks a row
 */
public record Fit(
        Vector3 position,
        double[][] positionCofactors,
        Troposphere troposphere,
        TroposphereState start,
        TroposphereState end,
        Estimates clock,
        Estimates residuals) {
    /** Below this share of its own variance, a residual's variance says that nothing checks the observation. */
    private static final double LEAST_REDUNDANCY = 1e-4;

    /** A residual's sigma, from the variance of the observation and that of its fitted value. */
    public static double residualSigma(double observationVariance, double fittedVariance) {
        double variance = observationVariance - fittedVariance;
        return variance > LEAST_REDUNDANCY * observationVariance ? Math.sqrt(variance) : Double.NaN;
    }

    public Fit withZenith(Estimates zenith) {
        Troposphere delays =
                new Troposphere(troposphere.times(), zenith, troposphere.northGradient(), troposphere.eastGradient());
        return new Fit(position, positionCofactors, delays, start, end, clock, residuals);
    }
}
