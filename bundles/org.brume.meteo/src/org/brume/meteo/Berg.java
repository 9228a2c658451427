package org.brume.meteo;

/** Berg's (1948) change of the weather with height. A rise is in m, and negative downward. */
public final class Berg {
    private Berg() {}

    /** In the unit of the pressure given. Meant to start from sea level. */
    public static double pressure(double pressure, double rise) {
        return pressure * Math.pow(1 - 2.26e-5 * rise, 5.225);
    }

    /** K. */
    public static double temperature(double temperature, double rise) {
        return temperature - 0.0065 * rise;
    }

    /** 1 for saturated air, which is never exceeded. */
    public static double relativeHumidity(double relativeHumidity, double rise) {
        return Math.min(1, relativeHumidity * Math.exp(-6.396e-4 * rise));
    }
}
