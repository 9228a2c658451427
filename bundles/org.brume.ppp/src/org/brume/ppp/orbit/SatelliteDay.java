package org.brume.ppp.orbit;

import java.util.Optional;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.SatelliteAntenna;

/** All that the products say about one satellite on one day. */
public record SatelliteDay(
        Satellite satellite, Orbit orbit, SatelliteClock clock, Optional<SatelliteAntenna> antenna, Attitude attitude) {

    /** Whether the clock has any value on the day. */
    public boolean hasClock() {
        return clock.hasValues();
    }

    public boolean isGeostationary() {
        return orbit.isGeostationary();
    }
}
