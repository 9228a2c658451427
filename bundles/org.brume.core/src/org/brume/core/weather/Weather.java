package org.brume.core.weather;

/**
 * The air at one place and time.
 *
 * @param pressure total pressure, Pa
 * @param temperature K
 * @param vapourPressure Pa
 */
public record Weather(double pressure, double temperature, double vapourPressure) {
    /** K. */
    public static final double ZERO_CELSIUS = 273.15;
}
