package org.brume.ppp.screening;

import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.ppp.model.RelativisticClock;
import org.brume.ppp.orbit.SatelliteDay;
import org.brume.ppp.orbit.State;

/** A model of the code that is good to a few metres, and needs no knowledge of the receiver clock. */
final class CodeRange {
    /** m, at sea level. */
    private static final double ZENITH_DELAY = 2.4;
    /** m. */
    private static final double SCALE_HEIGHT = 8000;

    private CodeRange() {}

    /** The satellite at transmission, with the code corrected for its clock and its antenna offset (m). */
    record Emission(GnssSystem system, Vector3 position, double code) {
        /** From the receiver to the satellite, with the Earth's rotation during the flight. */
        Vector3 pathFrom(Vector3 receiver) {
            double turn = Earth.ROTATION_RATE * position.minus(receiver).norm() / Band.SPEED_OF_LIGHT;
            return new Vector3(position.x() + turn * position.y(), position.y() - turn * position.x(), position.z())
                    .minus(receiver);
        }
    }

    static Emission emission(PhaseTable table, int row) {
        SatelliteDay satellite = table.linkOf(row).satellite();
        double tag = table.timeOf(row);
        State state = satellite.orbit().at(tag);
        double code = table.code[row]
                + Band.SPEED_OF_LIGHT * satellite.clock().at(tag)
                - RelativisticClock.of(state)
                + table.linkOf(row).antennaOffset();
        // The code is the tag minus the time of transmission, whatever the receiver clock's error.
        double beforeTag = code / Band.SPEED_OF_LIGHT;
        return new Emission(
                satellite.satellite().system(),
                state.positionAfter(-beforeTag).rotatedAboutZ(Earth.ROTATION_RATE * beforeTag),
                code);
    }

    /** m, at an ellipsoidal height in m. */
    static double zenithDelay(double height) {
        return ZENITH_DELAY * Math.exp(-Math.max(0, height) / SCALE_HEIGHT);
    }

    /** The mapping function of Black and Eisner (1984). */
    static double mapping(double sinElevation) {
        return 1.001 / Math.sqrt(0.002001 + sinElevation * sinElevation);
    }
}
