package org.brume.core.adjustment;

/**
 * Zenith delay and gradients (m) at rising times, with straight lines between them.
 *
 * @param times as {@link Epoch#nanos()}
 * @param northGradient NaN throughout if gradients were not estimated, like {@code eastGradient}
 */
public record Troposphere(long[] times, Estimates zenith, Estimates northGradient, Estimates eastGradient) {
    /** How far (rad) the direction of least delay leans from the zenith. */
    public double tiltAngle(int index) {
        return Math.hypot(northGradient.values()[index], eastGradient.values()[index]) / zenith.values()[index];
    }

    /** Where it leans to: rad from north through east, in [0, 2π]. */
    public double tiltAzimuth(int index) {
        return Math.PI + Math.atan2(eastGradient.values()[index], northGradient.values()[index]);
    }
}
