package org.brume.core.adjustment;

import java.util.List;
import org.brume.core.gnss.Satellite;

/**
 * Screened ionosphere-free phases with the a priori model taken off, one row per observation, ordered by epoch.
 *
 * <p>A row's misclosure is, up to noise: the position correction projected on the direction <em>from</em> the
 * satellite, plus the receiver clock of its epoch, the ambiguity of its arc, the zenith delay correction times {@code
 * wetMapping}, and (north gradient · cos azimuth + east gradient · sin azimuth) times {@code gradientMapping}.
 *
 * @param times the epochs, strictly rising, as {@link Epoch#nanos()}
 * @param firstRows the first row of each epoch, then the number of rows
 * @param arcs the spans without a cycle slip
 * @param arc each row's index into {@code arcs}
 * @param azimuth rad
 * @param elevation rad
 * @param misclosure observed minus computed, m
 * @param sigma a priori standard deviation, m
 */
public record ModelledObservations(
        long[] times,
        int[] firstRows,
        List<Arc> arcs,
        int[] arc,
        double[] azimuth,
        double[] elevation,
        double[] misclosure,
        double[] sigma,
        double[] wetMapping,
        double[] gradientMapping) {

    /**
     * A span of one satellite's phase with one ambiguity.
     *
     * @param ambiguitySigma how far (m) the ambiguity may be from zero: the phase has been levelled to the code
     */
    public record Arc(Satellite satellite, double ambiguitySigma) {}

    public int rowCount() {
        return arc.length;
    }

    public Satellite satellite(int row) {
        return arcs.get(arc[row]).satellite();
    }
}
