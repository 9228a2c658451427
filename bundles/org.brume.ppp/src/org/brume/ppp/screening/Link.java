package org.brume.ppp.screening;

import org.brume.ppp.model.FrequencyPair;
import org.brume.ppp.orbit.SatelliteDay;

/**
 * One satellite as a station received it.
 *
 * @param rows its rows in the {@link PhaseTable}, in time order
 */
public record Link(SatelliteDay satellite, FrequencyPair carriers, int[] rows) {}
