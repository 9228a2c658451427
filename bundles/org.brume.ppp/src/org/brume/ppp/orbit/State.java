package org.brume.ppp.orbit;

import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;

/**
 * A satellite's centre of mass in the inertial frame that coincides with the Earth-fixed one at some instant.
 *
 * @param position m
 * @param velocity m/s, inertial
 */
public record State(Vector3 position, Vector3 velocity) {
    /** The position so many seconds later, in the same frame; good to 0.1 mm for a second. */
    public Vector3 positionAfter(double seconds) {
        double radius = position.norm();
        double fall = Earth.GM * seconds * seconds / (2 * radius * radius * radius);
        return position.times(1 - fall).plus(seconds, velocity);
    }

    /** The state hours earlier or later on the Kepler ellipse, in the same frame; good to kilometres. */
    State onEllipseAfter(double seconds) {
        double radius = position.norm();
        double axis = 1 / (2 / radius - velocity.dot(velocity) / Earth.GM);
        double motion = Math.sqrt(Earth.GM / (axis * axis * axis));
        double eCos = 1 - radius / axis;
        double eSin = position.dot(velocity) / (motion * axis * axis);
        // Kepler's equation for the change of the eccentric anomaly; then Lagrange's f and g.
        double turn = motion * seconds;
        for (int i = 0; i < 8; i++) {
            turn = motion * seconds + eCos * Math.sin(turn) - eSin * (1 - Math.cos(turn));
        }
        double sin = Math.sin(turn);
        double versine = 1 - Math.cos(turn);
        Vector3 later = position.times(1 - axis / radius * versine).plus(seconds + (sin - turn) / motion, velocity);
        double ratio = axis / later.norm();
        return new State(
                later, position.times(-motion * axis / radius * ratio * sin).plus(1 - ratio * versine, velocity));
    }
}
