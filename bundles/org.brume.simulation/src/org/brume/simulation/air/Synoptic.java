package org.brume.simulation.air;

import org.brume.core.time.Epoch;
import org.brume.simulation.random.Seed;

/** Pressure and temperature of early summer at middle latitudes. Heights are in m above sea level. */
final class Synoptic {
    /** K/m. */
    private static final double LAPSE_RATE = 0.0065;
    /** Gravity over the gas constant of air and the lapse rate. */
    private static final double BAROMETRIC_EXPONENT = 9.80665 / 287.05 / LAPSE_RATE;
    /** m/s. */
    private static final double SPEED = 8;

    private final FrozenField highsAndLows;
    private final FrozenField warmth;
    private final FrozenField warmthAloft;

    Synoptic(Seed seed) {
        highsAndLows = FrozenField.of(seed.of("pressure"), 1200e3, SPEED);
        warmth = FrozenField.of(seed.of("temperature"), 800e3, SPEED);
        warmthAloft = FrozenField.of(seed.of("mean temperature"), 500e3, SPEED);
    }

    /** Pa. */
    double pressure(Place place, double height, double time) {
        double airTide = 50 * Math.cos(2 * hourAngle(time, 9.5));
        double atSeaLevel = 101_500 + 700 * highsAndLows.at(place, time) + airTide;
        return atSeaLevel * Math.pow(1 - LAPSE_RATE * height / dailyMean(place, 0, time), BAROMETRIC_EXPONENT);
    }

    /** Near the ground, K. */
    double temperature(Place place, double height, double time) {
        return dailyMean(place, height, time) + dailyCycle(time);
    }

    /**
     * Of the vapour above a height, K: the regression of Bevis et al. (1992), except that the air aloft feels little of
     * the daily cycle and has weather of its own.
     */
    double meanTemperature(Place place, double height, double time) {
        return 70.2
                + 0.72 * (dailyMean(place, height, time) + 0.3 * dailyCycle(time))
                + 2 * warmthAloft.at(place, time);
    }

    private double dailyMean(Place place, double height, double time) {
        return 293 + 2.5 * warmth.at(place, time) - LAPSE_RATE * height;
    }

    private static double dailyCycle(double time) {
        return 4 * Math.cos(hourAngle(time, 14));
    }

    /** The angle (rad) that the Earth has turned since an hour of the first day. */
    static double hourAngle(double time, double hour) {
        return 2 * Math.PI * (time / Epoch.SECONDS_PER_DAY - hour / 24);
    }
}
