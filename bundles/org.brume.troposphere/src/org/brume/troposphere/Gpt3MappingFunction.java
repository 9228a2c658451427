package org.brume.troposphere;

import org.brume.api.Mapping;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.grid.GptGrid;
import org.brume.core.time.Epoch;
import org.jspecify.annotations.NonNull;

/** The seasonal mean of VMF3, after Landskron and Böhm (2018). */
public final class Gpt3MappingFunction extends GriddedMappingFunction<GptGrid.@NonNull Gpt3> {
    public Gpt3MappingFunction() {
        super(GptGrid.Gpt3.class, "the inputs hold no usable GPT3 grid");
    }

    @Override
    Mapping mapping(GptGrid.Gpt3 grid, Geodetic place, Epoch time) {
        return Vmf3Form.mapping(grid.coefficients(place, time), place, time);
    }
}
