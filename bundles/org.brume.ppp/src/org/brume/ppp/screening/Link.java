package org.brume.ppp.screening;

import org.brume.core.gnss.GnssSystem;
import org.brume.ppp.model.FrequencyPair;
import org.brume.ppp.orbit.SatelliteDay;

/**
 * One satellite as a station received it.
 *
 * @param antennaOffset of the satellite, toward the Earth, m
 * @param signals such as "GPS L1C L2W C1W C2W"
 * @param channel of a GLONASS satellite
 * @param fixable whether its biases were all taken off, so that its ambiguities differ from others' by whole cycles
 * @param rows its rows in the {@link PhaseTable}, in time order
 */
public record Link(
        SatelliteDay satellite,
        FrequencyPair carriers,
        double antennaOffset,
        String signals,
        int channel,
        boolean fixable,
        int[] rows) {
    public GnssSystem system() {
        return satellite.satellite().system();
    }
}
