package org.brume.ppp.sky;

import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;

/**
 * Geometric positions of the Sun and the Moon in Earth-fixed metres, from the leading terms of the series in Meeus
 * (1998), Astronomical Algorithms. Nutation, polar motion and UT1 − UTC are left out: each is under 0.005°.
 */
public final class SunAndMoon {
    private static final double ASTRONOMICAL_UNIT = 149_597_870_700.0;
    private static final double MEAN_MOON_DISTANCE = 385_000_560;

    /** Table 47.A: multiples of D, l', l and F, the sine term of longitude (°), the cosine term of distance (m). */
    private static final double[][] MOON_LONGITUDE_AND_DISTANCE = {
        {0, 0, 1, 0, 6.288774, -20905355},
        {2, 0, -1, 0, 1.274027, -3699111},
        {2, 0, 0, 0, 0.658314, -2955968},
        {0, 0, 2, 0, 0.213618, -569925},
        {0, 1, 0, 0, -0.185116, 48888},
        {0, 0, 0, 2, -0.114332, -3149},
        {2, 0, -2, 0, 0.058793, 246158},
        {2, -1, -1, 0, 0.057066, -152138},
        {2, 0, 1, 0, 0.053322, -170733},
        {2, -1, 0, 0, 0.045758, -204586},
        {0, 1, -1, 0, -0.040923, -129620},
        {1, 0, 0, 0, -0.034720, 108743},
        {0, 1, 1, 0, -0.030383, 104755},
        {2, 0, 0, -2, 0.015327, 10321},
        {0, 0, 1, 2, -0.012528, 0},
        {0, 0, 1, -2, 0.010980, 79661},
        {4, 0, -1, 0, 0.010675, -34782},
        {0, 0, 3, 0, 0.010034, -23210},
        {4, 0, -2, 0, 0.008548, -21636},
        {2, 1, -1, 0, -0.007888, 24208},
        {2, 1, 0, 0, -0.006766, 30824},
    };

    /** Table 47.B: the same multiples, and the sine term of latitude (°). */
    private static final double[][] MOON_LATITUDE = {
        {0, 0, 0, 1, 5.128122},
        {0, 0, 1, 1, 0.280602},
        {0, 0, 1, -1, 0.277693},
        {2, 0, 0, -1, 0.173237},
        {2, 0, -1, 1, 0.055413},
        {2, 0, -1, -1, 0.046271},
        {2, 0, 0, 1, 0.032573},
        {0, 0, 2, 1, 0.017198},
        {2, 0, 1, -1, 0.009266},
        {0, 0, 2, -1, 0.008822},
        {2, -1, 0, -1, 0.008216},
    };

    private SunAndMoon() {}

    /** Chapter 25. */
    public static Vector3 sun(Epoch time) {
        LunisolarArguments arguments = LunisolarArguments.at(time);
        double t = time.julianCenturies();
        double anomaly = arguments.sunAnomaly();
        double equationOfCentre =
                Math.toRadians((1.914602 - 0.004817 * t) * Math.sin(anomaly) + 0.019993 * Math.sin(2 * anomaly));
        double eccentricity = 0.016708634 - 0.000042037 * t;
        double distance = ASTRONOMICAL_UNIT
                * (1 - eccentricity * eccentricity)
                / (1 + eccentricity * Math.cos(anomaly + equationOfCentre));
        return earthFixed(arguments.sunLongitude() + equationOfCentre, 0, distance, time);
    }

    /** Chapter 47. */
    public static Vector3 moon(Epoch time) {
        LunisolarArguments arguments = LunisolarArguments.at(time);
        double longitude = arguments.moonLongitude();
        double distance = MEAN_MOON_DISTANCE;
        for (double[] term : MOON_LONGITUDE_AND_DISTANCE) {
            double phase = phase(term, arguments);
            longitude += Math.toRadians(term[4]) * Math.sin(phase);
            distance += term[5] * Math.cos(phase);
        }
        double latitude = 0;
        for (double[] term : MOON_LATITUDE) {
            latitude += Math.toRadians(term[4]) * Math.sin(phase(term, arguments));
        }
        return earthFixed(longitude, latitude, distance, time);
    }

    /** Greenwich mean sidereal time (rad, not reduced to one turn), equation 12.4. */
    static double siderealAngle(Epoch time) {
        return Math.toRadians(280.46061837 + 360.98564736629 * (time.utcMjd() - 51_544.5));
    }

    private static double phase(double[] term, LunisolarArguments arguments) {
        return term[0] * arguments.elongation()
                + term[1] * arguments.sunAnomaly()
                + term[2] * arguments.moonAnomaly()
                + term[3] * arguments.moonFromNode();
    }

    private static Vector3 earthFixed(double eclipticLongitude, double eclipticLatitude, double distance, Epoch time) {
        double obliquity = Math.toRadians(23.4392911 - 0.0130042 * time.julianCenturies());
        double x = Math.cos(eclipticLatitude) * Math.cos(eclipticLongitude);
        double y = Math.cos(eclipticLatitude) * Math.sin(eclipticLongitude);
        double z = Math.sin(eclipticLatitude);
        double cos = Math.cos(obliquity);
        double sin = Math.sin(obliquity);
        return new Vector3(x, cos * y - sin * z, sin * y + cos * z)
                .rotatedAboutZ(-siderealAngle(time))
                .times(distance);
    }
}
