package org.brume.ppp.orbit;

import org.brume.core.geodesy.Vector3;

/** A satellite's axes in the IGS convention: z toward the Earth, y along the solar panels, x toward the Sun's side. */
public record BodyAxes(Vector3 x, Vector3 y, Vector3 z) {
    /** Nominal yaw steering. */
    public static BodyAxes nominal(Vector3 position, Vector3 sun) {
        Vector3 z = position.unit().times(-1);
        Vector3 y = z.cross(sun.minus(position)).unit();
        return new BodyAxes(y.cross(z), y, z);
    }

    /** Turned about z by a yaw (rad) from the orbit-normal attitude, in which x points ahead. */
    static BodyAxes yawed(Vector3 position, Vector3 velocity, double yaw) {
        Vector3 z = position.unit().times(-1);
        Vector3 right = z.cross(velocity).unit();
        Vector3 x = right.cross(z).times(Math.cos(yaw)).plus(Math.sin(yaw), right);
        return new BodyAxes(x, z.cross(x), z);
    }
}
