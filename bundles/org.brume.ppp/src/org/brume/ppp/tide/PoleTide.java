package org.brume.ppp.tide;

import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;

/** Deformation by polar motion: IERS Conventions (2010), section 7.1.4, with the secular pole of its 2018 update. */
public final class PoleTide {
    private static final double ARCSECOND = Math.PI / (180 * 3600);

    private PoleTide() {}

    /** East, north and up (m) to add to the station's position, for pole coordinates in rad. */
    public static Vector3 displacement(Geodetic station, double poleX, double poleY, Epoch time) {
        double years = 100 * time.julianCenturies();
        // The wobble about the secular pole, in arcseconds.
        double m1 = poleX / ARCSECOND - (0.0550 + 0.001677 * years);
        double m2 = (0.3205 + 0.003460 * years) - poleY / ARCSECOND;
        double cos = Math.cos(station.longitude());
        double sin = Math.sin(station.longitude());
        double alongMeridian = m1 * cos + m2 * sin;
        return new Vector3(
                0.009 * Math.sin(station.latitude()) * (m1 * sin - m2 * cos),
                -0.009 * Math.cos(2 * station.latitude()) * alongMeridian,
                -0.033 * Math.sin(2 * station.latitude()) * alongMeridian);
    }
}
