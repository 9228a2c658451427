package org.brume.ppp.tide;

import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;

/**
 * The body tide: IERS Conventions (2010), section 7.1.1. It follows the model of the IERS routine DEHANTTIDEINEL, in
 * new code that sums the small terms in the local frame (see NOTICE). The permanent tide stays in the displacement,
 * so positions are conventional tide free, like the ITRF.
 */
public final class SolidEarthTide {
    /** m. */
    private static final double EARTH_RADIUS = 6_378_136.6;

    private static final double SUN_TO_EARTH_MASS = 332_946.0482;
    private static final double MOON_TO_EARTH_MASS = 0.0123000371;
    private static final double LOVE_DEGREE_3 = 0.292;
    private static final double SHIDA_DEGREE_3 = 0.015;

    private SolidEarthTide() {}

    /** What to add to the station's position. All vectors are Earth-fixed, in metres. */
    public static Vector3 displacement(Vector3 station, Vector3 sun, Vector3 moon, Epoch time) {
        double latitude = geocentricLatitude(station);
        double longitude = longitude(station);
        Vector3 local = smallTerms(latitude, longitude, sun, SUN_TO_EARTH_MASS)
                .plus(smallTerms(latitude, longitude, moon, MOON_TO_EARTH_MASS))
                .plus(FrequencyDependence.at(time.julianCenturies(), time.utcDayFraction())
                        .displacement(latitude, longitude));
        Vector3 up = station.unit();
        return inPhase(up, sun, SUN_TO_EARTH_MASS)
                .plus(inPhase(up, moon, MOON_TO_EARTH_MASS))
                .plus(LocalFrame.at(latitude, longitude).toEarthFixed(local));
    }

    /** Degrees 2 and 3, Earth-fixed: equations 7.2, 7.5 and 7.6. */
    private static Vector3 inPhase(Vector3 up, Vector3 body, double massRatio) {
        double legendre = 1.5 * up.z() * up.z() - 0.5;
        double love = 0.6078 - 0.0006 * legendre;
        double shida = 0.0847 + 0.0002 * legendre;
        Vector3 toBody = body.unit();
        double cos = up.dot(toBody);
        double parallax = EARTH_RADIUS / body.norm();
        double radial = love * (1.5 * cos * cos - 0.5) + parallax * LOVE_DEGREE_3 * (2.5 * cos * cos - 1.5) * cos;
        double transverse = 3 * shida * cos + parallax * SHIDA_DEGREE_3 * (7.5 * cos * cos - 1.5);
        return up.times(radial).plus(transverse, toBody.plus(-cos, up)).times(tideHeight(body, massRatio));
    }

    /** East, north, up from l⁽¹⁾ and the out-of-phase numbers: equations 7.8 to 7.11, with their values put in. */
    private static Vector3 smallTerms(double latitude, double longitude, Vector3 body, double massRatio) {
        double declination = geocentricLatitude(body);
        double hourAngle = longitude - longitude(body);
        double diurnalSin = Math.sin(2 * declination) * Math.sin(hourAngle);
        double diurnalCos = Math.sin(2 * declination) * Math.cos(hourAngle);
        double semidiurnal = Math.cos(declination) * Math.cos(declination);
        double semidiurnalSin = semidiurnal * Math.sin(2 * hourAngle);
        double semidiurnalCos = semidiurnal * Math.cos(2 * hourAngle);
        double sin = Math.sin(latitude);
        double cos = Math.cos(latitude);
        double sin2 = Math.sin(2 * latitude);
        double cos2 = Math.cos(2 * latitude);
        double east = sin * (0.00105 * diurnalCos + 0.0018 * cos2 * diurnalSin)
                + cos * (0.00105 * semidiurnalCos - 0.0036 * sin * sin * semidiurnalSin);
        double north = 0.00105 * cos2 * diurnalSin
                - 0.0018 * sin * sin * diurnalCos
                - sin2 * (0.000525 * semidiurnalSin + 0.0018 * semidiurnalCos);
        double up = 0.001875 * sin2 * diurnalSin + 0.00165 * cos * cos * semidiurnalSin;
        return new Vector3(east, north, up).times(tideHeight(body, massRatio));
    }

    /** The scale (m) of the equilibrium tide that a body raises. */
    private static double tideHeight(Vector3 body, double massRatio) {
        return massRatio * EARTH_RADIUS * Math.pow(EARTH_RADIUS / body.norm(), 3);
    }

    static double geocentricLatitude(Vector3 position) {
        return Math.atan2(position.z(), Math.hypot(position.x(), position.y()));
    }

    static double longitude(Vector3 position) {
        return Math.atan2(position.y(), position.x());
    }
}
