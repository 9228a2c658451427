package org.brume.core.observation;

import java.util.Map;
import org.brume.core.gnss.Satellite;

/**
 * All observations of one satellite.
 *
 * @param epochs rising indices into {@link Observations#times()}
 * @param measurements by observation type as RINEX writes it ({@code P2}, {@code L1C}); only types that have a value
 */
public record Track(Satellite satellite, int[] epochs, Map<String, Measurements> measurements) {}
