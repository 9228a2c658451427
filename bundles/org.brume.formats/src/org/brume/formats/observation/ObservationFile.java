package org.brume.formats.observation;

import java.util.Map;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Observations;

/**
 * What was read from one observation file.
 *
 * @param skipped the number of records, one for each satellite and epoch, of the systems that were not asked for
 */
public record ObservationFile(Observations observations, Map<GnssSystem, Integer> skipped) {}
