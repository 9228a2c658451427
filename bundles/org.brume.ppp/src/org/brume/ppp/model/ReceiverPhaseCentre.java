package org.brume.ppp.model;

import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Notes;
import org.brume.core.product.ReceiverAntenna;
import org.jspecify.annotations.Nullable;

/** The receiver antenna's offset from its reference point, and its variation with azimuth and elevation. */
public final class ReceiverPhaseCentre implements RangeTerm {
    private final @Nullable PatternPair[] patterns = new @Nullable PatternPair[Satellite.INDEX_COUNT];
    private final ReceiverAntenna antenna;
    private final Notes notes;

    public ReceiverPhaseCentre(ReceiverAntenna antenna, Notes notes) {
        this.antenna = antenna;
        this.notes = notes;
    }

    @Override
    public double at(Sight sight) {
        return patterns(sight).range(outward(sight), sight.azimuth(), Math.PI / 2 - sight.elevation());
    }

    @Override
    public double wideLane(Sight sight) {
        return patterns(sight).wideLane(outward(sight));
    }

    private static Vector3 outward(Sight sight) {
        return sight.reception().frame().toLocal(sight.direction());
    }

    private PatternPair patterns(Sight sight) {
        int satellite = sight.satellite().satellite().index();
        PatternPair pair = patterns[satellite];
        if (pair == null) {
            pair = PatternPair.of(
                    sight.carriers(), antenna.patterns(), antenna.id().toString(), notes);
            patterns[satellite] = pair;
        }
        return pair;
    }
}
