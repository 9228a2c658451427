package org.brume.core.product;

import org.brume.core.geodesy.Vector3;
import org.brume.core.math.Interpolation;

/**
 * An antenna's phase centre on one frequency, with the signs of ANTEX.
 *
 * @param offset m: east, north, up for a receiver (ANTEX lists north first); body axes x, y, z for a satellite
 * @param firstAngle zenith or nadir angle of the first column, rad
 * @param angleStep rad
 * @param variations m, by azimuth and then angle. The rows run evenly from 0 to 360 degrees, both included; a single
 *     row holds for all azimuths
 */
public record PhasePattern(Vector3 offset, double firstAngle, double angleStep, double[][] variations) {
    /** The largest zenith or nadir angle (rad) that was calibrated. */
    public double lastAngle() {
        return firstAngle + angleStep * (variations[0].length - 1);
    }

    /** The variation (m) to add to the range, at an azimuth in [0, 2π]; past the last angle its value is held. */
    public double variation(double azimuth, double angle) {
        double column = (angle - firstAngle) / angleStep;
        if (variations.length == 1) {
            return Interpolation.atIndex(variations[0], column);
        }
        double row = azimuth / (2 * Math.PI) * (variations.length - 1);
        int below = Math.max(0, Math.min((int) row, variations.length - 2));
        double first = Interpolation.atIndex(variations[below], column);
        return first + (row - below) * (Interpolation.atIndex(variations[below + 1], column) - first);
    }
}
