package org.brume.simulation.air;

import org.brume.core.geodesy.Earth;

/** A thin shell of electrons with a daily cycle, a rise toward the south and a travelling wave. First order only. */
public final class Ionosphere {
    /** m. */
    private static final double HEIGHT = 350e3;
    /** Electrons per m². */
    private static final double TEC_UNIT = 1e16;
    /** m³/s²: IERS Conventions (2010), section 9.4. */
    private static final double REFRACTION = 40.31;

    private Ionosphere() {}

    /** The code's delay and the phase's advance (m) at a frequency (Hz), for so many electrons per m². */
    public static double delay(double electrons, double frequency) {
        return REFRACTION * electrons / (frequency * frequency);
    }

    /** Per m², along a direction (rad). */
    public static double electrons(Place place, double azimuth, double elevation, double time) {
        double cosElevation = Math.cos(elevation);
        double sinAtShell = cosElevation * Earth.SEMI_MAJOR_AXIS / (Earth.SEMI_MAJOR_AXIS + HEIGHT);
        double obliquity = 1 / Math.sqrt(1 - sinAtShell * sinAtShell);
        Place pierced = place.plus(HEIGHT * obliquity * cosElevation, Place.toward(azimuth));
        double daily = 18 + 10 * Math.cos(Synoptic.hourAngle(time, 13) + pierced.east() / 4300e3);
        double wave = 0.1 * Math.sin(2 * Math.PI * (pierced.north() / 300e3 + time / 2300));
        return TEC_UNIT * obliquity * (daily * (1 - pierced.north() / 6000e3) + wave);
    }
}
