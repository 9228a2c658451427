package org.brume.ppp.model;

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
        int satellite = sight.satellite().satellite().index();
        PatternPair pair = patterns[satellite];
        if (pair == null) {
            pair = PatternPair.of(
                    sight.carriers(), antenna.patterns(), antenna.id().toString(), notes);
            patterns[satellite] = pair;
        }
        return pair.range(
                sight.reception().frame().toLocal(sight.direction()), sight.azimuth(), Math.PI / 2 - sight.elevation());
    }
}
