package org.brume.simulation.space;

import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;

/**
 * An ellipse whose plane drifts westward, as the Earth's flattening makes it. Angles are in rad.
 *
 * @param period s
 * @param node longitude of the ascending node at time 0
 * @param nodeRate in space, rad/s
 * @param meanAnomaly at time 0
 */
record KeplerOrbit(
        double period,
        double eccentricity,
        double inclination,
        double node,
        double nodeRate,
        double perigee,
        double meanAnomaly) {
    /** Earth-fixed, m. */
    Vector3 position(double time) {
        double meanMotion = 2 * Math.PI / period;
        double semiMajorAxis = Math.cbrt(Earth.GM / (meanMotion * meanMotion));
        double mean = meanAnomaly + meanMotion * time;
        double eccentric = mean;
        // Each pass multiplies the error by the eccentricity.
        for (int pass = 0; pass < 10; pass++) {
            eccentric = mean + eccentricity * Math.sin(eccentric);
        }
        Vector3 inPlane = new Vector3(
                        Math.cos(eccentric) - eccentricity,
                        Math.sqrt(1 - eccentricity * eccentricity) * Math.sin(eccentric),
                        0)
                .times(semiMajorAxis)
                .rotatedAboutZ(perigee);
        return new Vector3(inPlane.x(), inPlane.y() * Math.cos(inclination), inPlane.y() * Math.sin(inclination))
                .rotatedAboutZ(node + (nodeRate - Earth.ROTATION_RATE) * time);
    }
}
