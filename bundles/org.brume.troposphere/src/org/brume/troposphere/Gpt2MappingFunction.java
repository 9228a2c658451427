package org.brume.troposphere;

import org.brume.api.Mapping;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.grid.GptGrid;
import org.brume.core.time.Epoch;
import org.jspecify.annotations.NonNull;

/** The seasonal mean of VMF1, after Lagler et al. (2013). */
public final class Gpt2MappingFunction extends GriddedMappingFunction<GptGrid.@NonNull Gpt2> {
    public Gpt2MappingFunction() {
        super(GptGrid.Gpt2.class, "the inputs hold no usable GPT2 grid");
    }

    @Override
    Mapping mapping(GptGrid.Gpt2 grid, Geodetic place, Epoch time) {
        return Vmf1Form.mapping(grid.coefficients(place, time), place.latitude(), place.ellipsoidalHeight(), time);
    }
}
