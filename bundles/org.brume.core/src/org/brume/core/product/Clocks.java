package org.brume.core.product;

import java.util.SortedMap;
import org.brume.core.gnss.Satellite;

/**
 * Satellite clock offsets on one grid of epochs.
 *
 * @param agency the analysis centre's code; may be empty
 * @param times strictly rising, as {@link Epoch#nanos()}
 * @param offsets s, one for each time; NaN where missing. A satellite without any value is absent
 */
public record Clocks(String agency, long[] times, SortedMap<Satellite, double[]> offsets) {}
