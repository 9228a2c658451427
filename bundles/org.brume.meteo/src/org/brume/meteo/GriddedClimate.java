package org.brume.meteo;

import java.util.List;
import java.util.Optional;
import org.brume.api.Context;
import org.brume.api.MeteoSource;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.grid.GptGrid;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherEstimate;

/**
 * The weather of GPT2 or GPT3 at a site. A day lies as far from these as from any {@link Climate}; the error of the
 * reduction in height grows only with the distance from the nodes.
 */
final class GriddedClimate implements MeteoSource.Series {
    /** Pa/m: the pressure falls by 12 Pa/m, and the density of the air is known to some 4 %. */
    static final double REDUCTION_SIGMA = 0.5;

    /** K/m: the error of the lapse rate. */
    private static final double LAPSE_SIGMA = 0.003;

    private final GptGrid grid;
    private final Geodetic place;
    private final double pressureSigma;
    private final double temperatureSigma;

    GriddedClimate(GptGrid grid, Site site) {
        this.grid = grid;
        place = site.position();
        Climate climate = new Climate(site);
        double moved = grid.table().heightMoved(place);
        pressureSigma = Math.hypot(climate.stormSigma(), REDUCTION_SIGMA * moved);
        temperatureSigma = Math.hypot(climate.temperatureSigma(), LAPSE_SIGMA * moved);
    }

    /** The weather of the grid among the inputs; without one nothing, with a note. */
    static MeteoSource.Series open(List<? extends GptGrid> grids, String model, Context context) {
        if (grids.isEmpty()) {
            context.notes().skipped(model + " weather", "the inputs hold no usable " + model + " grid");
            return time -> Optional.empty();
        }
        return new GriddedClimate(grids.get(0), context.site());
    }

    @Override
    public Optional<WeatherEstimate> at(Epoch time) {
        return Optional.of(new WeatherEstimate(grid.weather(place, time), pressureSigma, temperatureSigma, false));
    }
}
