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
}
