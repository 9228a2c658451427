package org.brume.core.observation;

/**
 * One observation type of one satellite, at the epochs of its {@link Track}.
 *
 * @param values code in m, phase in cycles; NaN where missing
 * @param lossOfLock the RINEX indicator, 0 to 7; bit 0 reports a possible cycle slip
 */
public record Measurements(double[] values, byte[] lossOfLock) {}
