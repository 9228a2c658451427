package org.brume.core.adjustment;

/**
 * Zenith delay and gradients (m) at rising times, with straight lines between them.
 *
 * @param times as {@link Epoch#nanos()}
 * @param northGradient NaN throughout if gradients were not estimated, like {@code eastGradient}
 */
public record Troposphere(long[] times, Estimates zenith, Estimates northGradient, Estimates eastGradient) {}
