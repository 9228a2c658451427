package org.brume.ppp.orbit;

import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;
import org.brume.ppp.sky.SunAndMoon;

/** The Sun over one day. In a frame that does not turn it moves by a degree, so a straight line serves. */
public final class SunPath {
    private final Vector3 start;
    private final Vector3 velocity;

    public SunPath(Epoch midnight) {
        start = SunAndMoon.sun(midnight);
        Vector3 end = SunAndMoon.sun(midnight.plusSeconds(Epoch.SECONDS_PER_DAY))
                .rotatedAboutZ(Earth.ROTATION_RATE * Epoch.SECONDS_PER_DAY);
        velocity = end.minus(start).times(1.0 / Epoch.SECONDS_PER_DAY);
    }

    /** Earth-fixed position, m. */
    public Vector3 at(double time) {
        return inertialAt(time).rotatedAboutZ(-Earth.ROTATION_RATE * time);
    }

    /** Position (m) on the Earth-fixed axes of the day's start. */
    Vector3 inertialAt(double time) {
        return start.plus(time, velocity);
    }
}
