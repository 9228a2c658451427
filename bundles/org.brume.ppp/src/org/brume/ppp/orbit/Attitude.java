package org.brume.ppp.orbit;

import java.util.List;
import org.brume.core.geodesy.Vector3;
import org.brume.ppp.attitude.Span;
import org.brume.ppp.attitude.SunAngles;
import org.brume.ppp.attitude.Track;
import org.brume.ppp.attitude.YawLaw;

/** How one satellite is turned over one day. */
public final class Attitude {
    private record OrbitTrack(Orbit orbit, SunPath sun) implements Track {
        @Override
        public SunAngles at(double time) {
            double covered = orbit.nearestCovered(time);
            State state = orbit.at(covered, 0);
            if (covered != time) {
                state = state.onEllipseAfter(time - covered);
            }
            return SunAngles.of(state.position(), state.velocity(), sun.inertialAt(time));
        }
    }

    private final List<Span> spans;

    Attitude(Orbit orbit, YawLaw law, SunPath sun) {
        // Most geostationary satellites do not steer by the Sun at all.
        boolean unknown = Double.isNaN(orbit.nearestCovered(0)) || law == YawLaw.NONE && orbit.isGeostationary();
        spans = unknown ? List.of(Span.NEVER_KNOWN) : law.spans(new OrbitTrack(orbit, sun));
    }

    /** False in eclipses and turns, and wherever the yaw is unknown. A certain orbit-normal mode counts as nominal. */
    public boolean isNominal(double time) {
        return !isIn(Span.Kind.MODELLED, time) && isKnown(time);
    }

    /** Whether the yaw can be trusted. If not, the satellite may also have gained or lost a whole turn. */
    public boolean isKnown(double time) {
        return !isIn(Span.Kind.UNKNOWN, time);
    }

    private boolean isIn(Span.Kind kind, double time) {
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i).kind() == kind && spans.get(i).contains(time)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The modelled axes, continuous while the yaw is known; the nominal ones where it is not.
     *
     * @param velocity inertial, on the same axes as the position and the Sun
     */
    public BodyAxes axes(double time, Vector3 position, Vector3 velocity, Vector3 sun) {
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (span.contains(time)) {
                return BodyAxes.yawed(position, velocity, span.yaw().at(time, SunAngles.of(position, velocity, sun)));
            }
        }
        return BodyAxes.nominal(position, sun);
    }
}
