package org.brume.ppp.model;

import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Satellite;
import org.brume.ppp.orbit.BodyAxes;

/** The phase added by turning two circularly polarised antennas against each other (Wu et al. 1993). */
public final class PhaseWindUp implements RangeTerm {
    private final double[] previousCycles = new double[Satellite.INDEX_COUNT];

    @Override
    public double at(Sight sight) {
        return cycles(sight) * sight.carriers().narrowLane();
    }

    /** The whole turns in the latest value of a satellite. */
    public int turns(Satellite satellite) {
        return (int) Math.rint(previousCycles[satellite.index()]);
    }

    /** The wind-up on any carrier, continuous with the satellite's previous value. */
    public double cycles(Sight sight) {
        Vector3 down = sight.direction().times(-1);
        BodyAxes axes = sight.axes();
        LocalFrame frame = sight.reception().frame();
        // The effective dipoles; the receiver's axes point north and west.
        Vector3 sender = axes.x().plus(-down.dot(axes.x()), down).minus(down.cross(axes.y()));
        Vector3 receiver = frame.north().plus(-down.dot(frame.north()), down).minus(down.cross(frame.east()));
        double fraction = Math.atan2(down.dot(sender.cross(receiver)), sender.dot(receiver)) / (2 * Math.PI);
        int satellite = sight.satellite().satellite().index();
        previousCycles[satellite] = fraction + Math.rint(previousCycles[satellite] - fraction);
        return previousCycles[satellite];
    }
}
