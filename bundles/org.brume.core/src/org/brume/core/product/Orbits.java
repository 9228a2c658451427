package org.brume.core.product;

import java.util.BitSet;
import java.util.SortedMap;
import org.brume.core.gnss.Satellite;

/**
 * Positions of satellites' centres of mass on one grid of epochs, with the clocks that came with them.
 *
 * @param agency the analysis centre's code; may be empty
 * @param frame the terrestrial frame, such as IGS20
 * @param times strictly rising, as {@link Epoch#nanos()}
 */
public record Orbits(String agency, String frame, long[] times, SortedMap<Satellite, Path> paths, Clocks clocks) {
    /**
     * One satellite's Earth-fixed coordinates (m), one for each time; NaN where missing.
     *
     * @param manoeuvres the epochs that end an interval with a manoeuvre
     */
    public record Path(double[] x, double[] y, double[] z, BitSet manoeuvres) {}
}
