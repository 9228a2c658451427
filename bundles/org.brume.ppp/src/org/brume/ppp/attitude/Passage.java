package org.brume.ppp.attitude;

import org.brume.core.geodesy.Earth;

/** One pass through an orbit's noon or midnight, with the quarter of a revolution on either side. */
final class Passage {
    /** Angular radius of the Sun, which gives the penumbra. */
    private static final double SUN_RADIUS = Math.toRadians(0.27);
    /** Times are solved to this, s. */
    private static final double TOLERANCE = 0.1;

    private static final int MOST_ITERATIONS = 20;

    private final Track track;
    private final boolean noon;
    private final double time;
    private final SunAngles sun;

    /** The noon or midnight that is nearest to a time. */
    Passage(Track track, double near) {
        this.track = track;
        noon = Math.abs(track.at(near).mu()) > Math.PI / 2;
        time = solve(0, near);
        sun = track.at(time);
    }

    Passage next() {
        return new Passage(track, solve(0.75 * Math.PI, timeAt(Math.PI / 2)));
    }

    boolean isNoon() {
        return noon;
    }

    double time() {
        return time;
    }

    /** The Sun's distance from the orbit's plane, never negative. */
    double height() {
        return Math.abs(sun.beta());
    }

    /** The side of the plane that the Sun is on, as 1 or -1. */
    double side() {
        return Math.copySign(1, sun.beta());
    }

    /** The way that the nominal yaw turns, as 1 or -1. */
    double direction() {
        return noon ? -side() : side();
    }

    /** The height of the Sun below which the nominal yaw turns faster than a rate (rad/s). */
    double heightFor(double yawRate) {
        return Math.atan(sun.rate() / yawRate);
    }

    /** Half the opening of the penumbra, seen from the Earth's centre. */
    double penumbra() {
        return Math.asin(Earth.SEMI_MAJOR_AXIS / sun.radius()) + SUN_RADIUS;
    }

    boolean entersShadow(double cone) {
        return !noon && height() < cone;
    }

    /** The angle along the orbit from midnight to the edge of a shadow that it enters. */
    double shadowEdge(double cone) {
        return Math.acos(Math.cos(cone) / Math.cos(sun.beta()));
    }

    double nominalYaw(double at) {
        return track.at(at).nominalYaw();
    }

    /** When the satellite is an angle past this noon or midnight. */
    double timeAt(double angle) {
        return solve(angle, time + angle / sun.rate());
    }

    private double solve(double angle, double guess) {
        double at = guess;
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_ITERATIONS && Math.abs(step) > TOLERANCE; i++) {
            SunAngles now = track.at(at);
            step = Math.IEEEremainder(angle + (noon ? Math.PI : 0) - now.mu(), 2 * Math.PI) / now.rate();
            at += step;
        }
        return at;
    }

    /** When a ramp meets the nominal yaw, between the passage itself and a time beyond that meeting. */
    double meeting(Yaw.Ramp ramp, double beyond) {
        double inner = time;
        double outer = beyond;
        while (Math.abs(outer - inner) > TOLERANCE) {
            double middle = (inner + outer) / 2;
            SunAngles now = track.at(middle);
            if ((ramp.at(middle, now) - now.nominalYaw()) * ramp.rate() * (beyond - time) > 0) {
                outer = middle;
            } else {
                inner = middle;
            }
        }
        return outer;
    }
}
