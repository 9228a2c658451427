package org.brume.core.product;

/**
 * The position of the pole.
 *
 * @param times strictly rising, as {@link Epoch#nanos()}
 * @param poleX rad
 * @param poleY rad
 */
public record EarthRotation(long[] times, double[] poleX, double[] poleY) {}
