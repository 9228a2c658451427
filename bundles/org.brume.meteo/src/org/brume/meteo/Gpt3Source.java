package org.brume.meteo;

import org.brume.api.Context;
import org.brume.api.MeteoSource;
import org.brume.core.grid.GptGrid;

/** The climatology GPT3 of Landskron and Böhm (2018), from its grid. */
public final class Gpt3Source implements MeteoSource {
    @Override
    public Series open(Context context) {
        return GriddedClimate.open(context.inputs(GptGrid.Gpt3.class), "GPT3", context);
    }
}
