package org.brume.ppp.attitude;

import org.brume.core.geodesy.Vector3;

/**
 * Where a satellite stands to the Sun (Kouba 2009, GPS Solutions 13).
 *
 * @param beta the Sun's elevation over the orbit's plane
 * @param mu the angle along the orbit from its midnight
 * @param rate of that angle, rad/s
 * @param radius of the orbit, m
 */
public record SunAngles(double beta, double mu, double rate, double radius) {
    /** All on the same axes; the velocity is inertial. */
    public static SunAngles of(Vector3 position, Vector3 velocity, Vector3 sun) {
        double radius = position.norm();
        Vector3 momentum = position.cross(velocity);
        Vector3 normal = momentum.unit();
        return new SunAngles(
                Math.asin(Math.max(-1, Math.min(1, sun.unit().dot(normal)))),
                Math.atan2(sun.dot(normal.cross(position)), -sun.dot(position)),
                momentum.norm() / (radius * radius),
                radius);
    }

    double nominalYaw() {
        return Math.atan2(-Math.tan(beta), Math.sin(mu));
    }
}
