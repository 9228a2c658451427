package org.brume.simulation.receiver;

import org.brume.core.gnss.Satellite;
import org.brume.core.time.Epoch;

/**
 * A run of a satellite's observations without a slip or a gap.
 *
 * @param end its last epoch
 * @param first whole cycles in the phase of the first carrier, like {@code second}
 */
public record Stretch(Satellite satellite, Epoch start, Epoch end, int first, int second) {}
