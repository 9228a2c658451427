package org.brume.simulation.space;

import org.brume.core.product.EarthRotation;
import org.brume.core.time.Epoch;

/** A pole that circles with the Chandler period, at about the real place and radius. */
public final class Pole {
    private static final double ARCSECOND = Math.toRadians(1.0 / 3600);
    private static final double CHANDLER_DAYS = 433;

    private Pole() {}

    public static EarthRotation atNoon(Day day) {
        Epoch noon = day.midnight().plusSeconds(Epoch.SECONDS_PER_DAY / 2.0);
        double phase = 2 * Math.PI * noon.mjd() / CHANDLER_DAYS;
        return new EarthRotation(
                new long[] {noon.nanos()},
                new double[] {(0.10 + 0.15 * Math.cos(phase)) * ARCSECOND},
                new double[] {(0.38 - 0.15 * Math.sin(phase)) * ARCSECOND});
    }
}
