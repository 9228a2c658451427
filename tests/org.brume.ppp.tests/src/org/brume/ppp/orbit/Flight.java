package org.brume.ppp.orbit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.brume.ppp.attitude.YawLaw;

/** A circular orbit that passes its midnight at {@link #MIDNIGHT}, with the Sun then at a chosen height over it. */
final class Flight {
    static final double MIDNIGHT = 20_000;
    static final double GPS = 26_560e3;
    static final double GEOSYNCHRONOUS = 42_164e3;
    static final SunPath SUN = new SunPath(KeplerSatellite.MIDNIGHT);

    private final double radius;
    private final Vector3 normal;
    private final Vector3 midnight;
    final Orbit orbit;
    final Attitude attitude;

    Flight(String block, double radius, double betaDegrees) {
        this(YawLaw.of(block, ""), radius, betaDegrees, 0);
    }

    /** @param from when the orbit's table starts, s */
    Flight(YawLaw law, double radius, double betaDegrees, double from) {
        this.radius = radius;
        // The plane holds the Sun's path, so that the Sun keeps its height.
        Vector3 sun = SUN.inertialAt(MIDNIGHT).unit();
        Vector3 pole = sun.cross(SUN.inertialAt(MIDNIGHT + 3600)).unit();
        double beta = Math.toRadians(betaDegrees);
        normal = pole.times(Math.cos(beta)).plus(Math.sin(beta), sun);
        midnight = normal.times(Math.sin(beta)).minus(sun).unit();
        double[] times = new double[97];
        List<Vector3> positions = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            times[i] = from + 900 * i;
            positions.add(position(times[i]).rotatedAboutZ(-Earth.ROTATION_RATE * times[i]));
        }
        orbit = new Orbit(times, positions, new BitSet());
        attitude = new Attitude(orbit, law, SUN);
    }

    double rate() {
        return Math.sqrt(Earth.GM / Math.pow(radius, 3));
    }

    /** Later than half a revolution, for the Sun has moved on. */
    double noon() {
        return MIDNIGHT + Math.PI / (rate() - Math.toRadians(0.993) / 86_400);
    }

    Vector3 position(double time) {
        double angle = rate() * (time - MIDNIGHT);
        return midnight.times(radius * Math.cos(angle)).plus(radius * Math.sin(angle), normal.cross(midnight));
    }

    Vector3 velocity(double time) {
        return normal.cross(position(time)).times(rate());
    }

    BodyAxes axes(double time) {
        return attitude.axes(time, position(time), velocity(time), SUN.inertialAt(time));
    }

    /** Degrees. */
    double yaw(double time) {
        Vector3 x = axes(time).x();
        return Math.toDegrees(Math.atan2(-x.dot(normal), x.dot(velocity(time).unit())));
    }

    static double degreesBetween(Vector3 one, Vector3 other) {
        return Math.toDegrees(Math.atan2(one.cross(other).norm(), one.dot(other)));
    }
}
