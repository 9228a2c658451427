package org.brume.core.result;

import java.util.BitSet;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;

/**
 * The outcome of precise point positioning for one station and day.
 *
 * @param position of the marker, m, conventionally free of tides
 * @param positionSigma of X, Y and Z, m
 * @param localPositionSigma east, north and up, m
 * @param frame that of the orbits
 * @param antenna where the delays hold: the antenna reference point
 * @param troposphere total delays every 5 min from midnight to midnight, also where nothing was observed
 * @param reported the times of {@code troposphere} that lie in the day and among observations
 * @param clockTimes as {@link Epoch#nanos()}
 * @param clock the receiver's offset from the products' time scale, s
 */
public record Positioning(
        Vector3 position,
        Vector3 positionSigma,
        Vector3 localPositionSigma,
        String frame,
        Geodetic antenna,
        Troposphere troposphere,
        BitSet reported,
        long[] clockTimes,
        Estimates clock,
        Sightings sightings,
        Diagnostics diagnostics) {

    /** Root mean square of the phase residuals, m. */
    public double residualRms() {
        double sum = 0;
        for (double residual : sightings.residual()) {
            sum += residual * residual;
        }
        return Math.sqrt(sum / sightings.size());
    }
}
