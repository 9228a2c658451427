package org.brume.simulation.network;

import org.brume.core.geodesy.Site;
import org.brume.core.geodesy.Vector3;
import org.brume.core.product.OceanLoading;
import org.brume.simulation.air.Place;
import org.brume.simulation.random.Seed;

/**
 * A simulated station.
 *
 * @param number counted from 1
 * @param site of the antenna reference point
 * @param marker Earth-fixed, m
 * @param eccentricity of the antenna from the marker: east, north, up in m
 * @param seed for all that happens at this station
 */
public record Station(
        int number,
        Site site,
        Place place,
        Vector3 marker,
        Vector3 eccentricity,
        AntennaType antenna,
        Multipath multipath,
        OceanLoading loading,
        Seed seed) {
    public String id() {
        return site.station();
    }
}
