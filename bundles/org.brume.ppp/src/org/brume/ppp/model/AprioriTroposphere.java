package org.brume.ppp.model;

import java.util.List;
import org.brume.api.Mapping;
import org.brume.core.math.Interpolation;

/**
 * The troposphere before the adjustment, at the nodes of the {@link DayGrid}.
 *
 * @param hydrostatic zenith delay, m
 * @param wet zenith delay, m
 */
public record AprioriTroposphere(double[] hydrostatic, double[] wet, List<Mapping> mappings) implements RangeTerm {
    @Override
    public double at(Sight sight) {
        double time = sight.reception().time();
        Mapping mapping = mapping(time);
        return Interpolation.atIndex(hydrostatic, time / DayGrid.STEP) * mapping.hydrostatic(sight.elevation())
                + Interpolation.atIndex(wet, time / DayGrid.STEP) * mapping.wet(sight.elevation());
    }

    /** m. */
    public double zenithDelay(int node) {
        return hydrostatic[node] + wet[node];
    }

    public Mapping mapping(double time) {
        return mappings.get((int) Math.round(time / DayGrid.STEP));
    }
}
