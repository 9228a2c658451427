package org.brume.simulation;

import org.brume.core.geodesy.Vector3;

/**
 * What a perfect solution would find for a simulated station.
 *
 * @param position of the marker, free of tides, m
 * @param times every 5 min from the first midnight to 23:55 of the last day, as {@code Epoch.nanos()}
 * @param zenithDelay total, at the antenna reference point, m
 * @param vapour above the antenna, kg/m²
 */
public record Truth(String station, Vector3 position, long[] times, double[] zenithDelay, double[] vapour) {}
