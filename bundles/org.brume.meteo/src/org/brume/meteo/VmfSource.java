package org.brume.meteo;

import java.util.List;
import java.util.Optional;
import org.brume.api.Context;
import org.brume.api.MeteoSource;
import org.brume.core.grid.GptGrid;
import org.brume.core.grid.VmfDelays;

/** The weather analysis behind the VMF grids. They hold no temperature, so that comes from the best climatology. */
public final class VmfSource implements MeteoSource {
    private static final String MODEL = "VMF weather";

    @Override
    public Series open(Context context) {
        List<VmfDelays> found = context.inputs(VmfDelays.class);
        if (found.isEmpty()) {
            context.notes().skipped(MODEL, "the inputs hold no whole day of VMF grids with their orography");
            return time -> Optional.empty();
        }
        List<? extends GptGrid> grids = context.inputs(GptGrid.Gpt3.class);
        if (grids.isEmpty()) {
            grids = context.inputs(GptGrid.Gpt2.class);
        }
        Series climate =
                grids.isEmpty() ? new GptSource().open(context) : new GriddedClimate(grids.get(0), context.site());
        VmfDelays delays = found.get(0);
        String detail = "delays of " + delays.day().label() + ", moved by "
                + Math.round(delays.heightMoved(context.site().position())) + " m in height; temperature of "
                + (grids.isEmpty() ? "GPT" : grids.get(0).label());
        context.notes().applied(MODEL, detail);
        return new AnalysedWeather(
                delays, climate, context.site(), context.parameters().flag("localTemperature"));
    }
}
