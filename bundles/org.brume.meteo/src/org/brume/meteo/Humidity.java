package org.brume.meteo;

/** Water vapour in the air at the ground. */
public final class Humidity {
    /** The relative humidity taken where none is known. It affects no hydrostatic delay and no conversion factor. */
    static final double ASSUMED = 0.5;

    private Humidity() {}

    /** Pa, from the relative humidity (1 for saturated air) and K; the fit used by Fuhrmann et al. (2010). */
    public static double vapourPressure(double relativeHumidity, double temperature) {
        return relativeHumidity * 100 * Math.exp(-37.2465 + temperature * (0.2131665 - 0.000256908 * temperature));
    }
}
