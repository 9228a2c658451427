package org.brume.ppp.model;

import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.ppp.orbit.State;

/** Where a satellite was when it sent the signal, with the Earth's rotation while the signal travelled. */
public final class LightTime {
    private LightTime() {}

    /**
     * The satellite's position at transmission, on the Earth-fixed axes of the instant of reception.
     *
     * @param atTag the state at the receiver's time tag, on the axes of that time
     * @param clock how far the tag is ahead of true time, s
     */
    public static Vector3 transmitter(State atTag, Vector3 receiver, double clock) {
        // The frame is inertial, so the rotation during the flight needs no term of its own.
        double turn = Earth.ROTATION_RATE * clock;
        Vector3 receiverOnTagAxes = turned(receiver, -turn);
        Vector3 position = atTag.positionAfter(-clock);
        // Each pass gains five digits, from an error of 0.07 s.
        for (int pass = 0; pass < 2; pass++) {
            double flight = position.minus(receiverOnTagAxes).norm() / Band.SPEED_OF_LIGHT;
            position = atTag.positionAfter(-clock - flight);
        }
        return turned(position, turn);
    }

    /** A turn about the Z axis by the tiny angle that the Earth makes within a clock error. */
    private static Vector3 turned(Vector3 vector, double angle) {
        double cos = 1 - angle * angle / 2;
        return new Vector3(cos * vector.x() - angle * vector.y(), cos * vector.y() + angle * vector.x(), vector.z());
    }
}
