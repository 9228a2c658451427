package org.brume.troposphere;

import org.brume.api.Mapping;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.grid.VmfDay;
import org.brume.core.time.Epoch;
import org.jspecify.annotations.NonNull;

/** The Vienna Mapping Function 1 of Böhm, Werl and Schuh (2006), from its grids. */
public final class Vmf1MappingFunction extends GriddedMappingFunction<VmfDay.@NonNull Vmf1> {
    public Vmf1MappingFunction() {
        super(VmfDay.Vmf1.class, "the inputs hold no whole day of VMF1 grids for this date");
    }

    @Override
    Mapping mapping(VmfDay.Vmf1 grids, Geodetic place, Epoch time) {
        return Vmf1Form.mapping(grids.coefficients(place, time), place.latitude(), place.ellipsoidalHeight(), time);
    }
}
