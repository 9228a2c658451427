package org.brume.simulation.receiver;

import org.brume.core.gnss.Satellite;

/**
 * The truth of one observation.
 *
 * @param azimuth rad
 * @param elevation rad
 * @param wetDelay along the path, m
 * @param vapour along the path and scaled to the zenith, kg/m²
 * @param multipath in the ionosphere-free phase, m
 * @param windUp in the phase of each carrier, cycles
 */
public record Slant(
        Satellite satellite,
        double azimuth,
        double elevation,
        double wetDelay,
        double vapour,
        double multipath,
        double windUp) {}
