package org.brume.ppp.model;

import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.ppp.orbit.BodyAxes;
import org.brume.ppp.orbit.SatelliteDay;
import org.brume.ppp.orbit.State;

/**
 * The geometry of one observation. It lives only while that observation is modelled.
 *
 * @param transmitter the satellite's centre of mass at transmission, m
 * @param range to there, m
 * @param direction unit vector from the receiver to the satellite
 * @param azimuth rad
 * @param elevation rad
 */
public record Sight(
        SatelliteDay satellite,
        FrequencyPair carriers,
        Reception reception,
        State state,
        Vector3 transmitter,
        BodyAxes axes,
        double range,
        Vector3 direction,
        double azimuth,
        double elevation) {

    /** The satellite's orbit must cover the time of the reception. */
    public static Sight of(SatelliteDay satellite, FrequencyPair carriers, Reception reception) {
        State state = satellite.orbit().at(reception.time());
        Vector3 transmitter = LightTime.transmitter(state, reception.position(), reception.clock());
        Vector3 path = transmitter.minus(reception.position());
        double range = path.norm();
        Vector3 direction = path.times(1 / range);
        return new Sight(
                satellite,
                carriers,
                reception,
                state,
                transmitter,
                satellite.attitude().axes(reception.time(), transmitter, state.velocity(), reception.sun()),
                range,
                direction,
                reception.frame().azimuth(direction),
                reception.frame().elevation(direction));
    }

    /** m/s. */
    public double rangeRate() {
        Vector3 place = reception.position();
        return direction.dot(state.velocity().plus(Earth.ROTATION_RATE, new Vector3(place.y(), -place.x(), 0)));
    }

    /** True time of transmission, s. */
    public double transmissionTime() {
        return reception.time() - reception.clock() - range / Band.SPEED_OF_LIGHT;
    }
}
