package org.brume.core.result;

import org.brume.core.adjustment.Estimates;

/**
 * Water vapour toward the satellites, for each row of the {@link Sightings}. NaN where there is no weather.
 *
 * @param wetDelay along the line of sight, m
 * @param vapour mapped to the zenith, kg/m²
 */
public record SlantVapour(double[] wetDelay, Estimates vapour) {}
