package org.brume.meteo;

import org.brume.api.Context;
import org.brume.api.MeteoSource;
import org.brume.core.grid.GptGrid;

/** The climatology GPT2 of Lagler et al. (2013), from its grid. */
public final class Gpt2Source implements MeteoSource {
    @Override
    public Series open(Context context) {
        return GriddedClimate.open(context.inputs(GptGrid.Gpt2.class), "GPT2", context);
    }
}
