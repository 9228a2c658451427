package org.brume.troposphere;

import org.brume.api.Mapping;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.grid.VmfDay;
import org.brume.core.time.Epoch;
import org.jspecify.annotations.NonNull;

/** The Vienna Mapping Function 3 of Landskron and Böhm (2018), from its grids. */
public final class Vmf3MappingFunction extends GriddedMappingFunction<VmfDay.@NonNull Vmf3> {
    public Vmf3MappingFunction() {
        super(VmfDay.Vmf3.class, "the inputs hold no whole day of VMF3 grids for this date");
    }

    @Override
    Mapping mapping(VmfDay.Vmf3 grids, Geodetic place, Epoch time) {
        return Vmf3Form.mapping(grids.coefficients(place, time), place, time);
    }
}
