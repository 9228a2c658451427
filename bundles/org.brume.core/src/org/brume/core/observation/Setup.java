package org.brume.core.observation;

import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;

/**
 * The equipment of a station from an epoch on.
 *
 * @param eccentricity the antenna reference point relative to the marker: east, north, up in m
 */
public record Setup(Epoch from, String receiver, AntennaId antenna, Vector3 eccentricity) {}
