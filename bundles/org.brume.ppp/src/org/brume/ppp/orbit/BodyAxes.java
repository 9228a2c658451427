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
}
