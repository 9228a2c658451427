package org.brume.ppp.model;

import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Notes;
import org.brume.ppp.orbit.BodyAxes;
import org.jspecify.annotations.Nullable;

/** The satellite antenna's offset from the centre of mass, and its variation with the direction. */
public final class SatellitePhaseCentre implements RangeTerm {
    private final @Nullable PatternPair[] patterns = new @Nullable PatternPair[Satellite.INDEX_COUNT];
    private final Notes notes;

    public SatellitePhaseCentre(Notes notes) {
        this.notes = notes;
    }

    @Override
    public double at(Sight sight) {
        PatternPair pair = patterns(sight);
        Vector3 outward = outward(sight);
        // ANTEX counts a satellite's azimuth from the y axis toward the x axis.
        double azimuth = pair.dependsOnAzimuth() ? Math.PI + Math.atan2(-outward.x(), -outward.y()) : 0;
        return pair.range(outward, azimuth, Math.acos(Math.min(1, outward.z())));
    }

    @Override
    public double wideLane(Sight sight) {
        return patterns(sight).wideLane(outward(sight));
    }

    /** Toward the receiver, in the satellite's axes. */
    private static Vector3 outward(Sight sight) {
        BodyAxes axes = sight.axes();
        Vector3 down = sight.direction().times(-1);
        return new Vector3(axes.x().dot(down), axes.y().dot(down), axes.z().dot(down));
    }

    private PatternPair patterns(Sight sight) {
        Satellite satellite = sight.satellite().satellite();
        PatternPair pair = patterns[satellite.index()];
        if (pair == null) {
            pair = PatternPair.of(
                    sight.carriers(), sight.satellite().antenna().orElseThrow().patterns(), "of " + satellite, notes);
            patterns[satellite.index()] = pair;
        }
        return pair;
    }
}
