package org.brume.ppp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Observations;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.EarthRotation;
import org.brume.core.product.OceanLoading;
import org.brume.core.product.StationCoordinate;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.signal.BiasTable;

/**
 * The data of one station-day. In each list the earlier entry takes precedence.
 *
 * @param observations cut to the day of the ephemeris
 * @param undecoded observations of other systems that the reader passed over
 * @param glonassChannels from navigation files
 * @param coordinate the marker's given position
 */
public record PppInputs(
        Observations observations,
        Map<GnssSystem, Integer> undecoded,
        Ephemeris ephemeris,
        BiasTable biases,
        Map<Satellite, Integer> glonassChannels,
        List<AntennaCatalogue> antennas,
        List<OceanLoading> oceanLoading,
        List<EarthRotation> earthRotation,
        Optional<StationCoordinate> coordinate) {}
