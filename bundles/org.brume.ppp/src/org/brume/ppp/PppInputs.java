package org.brume.ppp;

import java.util.List;
import org.brume.core.observation.Observations;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.EarthRotation;
import org.brume.core.product.OceanLoading;
import org.brume.ppp.orbit.Ephemeris;

/**
 * The data of one station-day. In each list the earlier entry takes precedence.
 *
 * @param observations cut to the day of the ephemeris
 * @param undecoded observations of other systems that the reader passed over
 */
public record PppInputs(
        Observations observations,
        int undecoded,
        Ephemeris ephemeris,
        List<AntennaCatalogue> antennas,
        List<OceanLoading> oceanLoading,
        List<EarthRotation> earthRotation) {}
