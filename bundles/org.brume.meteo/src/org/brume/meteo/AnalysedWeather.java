package org.brume.meteo;

import java.util.List;
import java.util.Optional;
import org.brume.api.MeteoSource;
import org.brume.core.geodesy.Site;
import org.brume.core.grid.VmfDelays;
import org.brume.core.grid.VmfGrid;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;

/** The pressure and vapour pressure for which Saastamoinen's hydrostatic and wet delays are those of VMF grids. */
final class AnalysedWeather implements MeteoSource.Series {
    /** s: the grids are stamped in UTC and the days in GPS time. */
    private static final double MARGIN = 60;

    /** Pa/s: 0.7 hPa an hour, a brisk change of pressure. */
    private static final double HOLDING_SIGMA = 70.0 / 3600;

    private final VmfDelays delays;
    private final MeteoSource.Series climate;
    private final Site site;
    private final boolean byTemperature;
    private final Epoch first;
    private final Epoch last;
    private final double pressureSigma;

    AnalysedWeather(VmfDelays delays, MeteoSource.Series climate, Site site, boolean byTemperature) {
        this.byTemperature = byTemperature;
        this.delays = delays;
        this.climate = climate;
        this.site = site;
        List<VmfGrid> grids = delays.day().grids();
        first = grids.get(0).time();
        last = grids.get(grids.size() - 1).time();
        // Our own estimate for the analysis and its interpolation: 1 hPa at 1°, 2 hPa at 5°.
        double gridSigma = 75 + 25 * Math.toDegrees(delays.day().lattice().longitudeStep());
        pressureSigma = Math.hypot(gridSigma, GriddedClimate.REDUCTION_SIGMA * delays.heightMoved(site.position()));
    }

    @Override
    public Optional<WeatherEstimate> at(Epoch time) {
        double elapsed = time.secondsSince(first);
        if (elapsed < -MARGIN || elapsed > Epoch.SECONDS_PER_DAY + MARGIN) {
            return Optional.empty();
        }
        double held = Math.max(0, time.secondsSince(last));
        return climate.at(time).map(usual -> {
            double temperature = usual.weather().temperature();
            double wetDelay = Math.max(0, delays.wetDelay(site.position(), time));
            double pressure = byTemperature
                    ? delays.pressure(site.position(), time, temperature)
                    : delays.pressure(site.position(), time);
            Weather weather = new Weather(pressure, temperature, vapourPressure(wetDelay, temperature));
            return new WeatherEstimate(
                    weather, Math.hypot(pressureSigma, HOLDING_SIGMA * held), usual.temperatureSigma(), true);
        });
    }

    /** Saastamoinen's (1972) wet delay turned round. It stands for the column, and may pass saturation. */
    private double vapourPressure(double wetDelay, double temperature) {
        double gravity = 1 - 0.00266 * Math.cos(2 * site.latitude()) - 0.28e-6 * site.heightAboveSeaLevel();
        return wetDelay * gravity / (2.2768e-5 * (1255 / temperature + 0.05));
    }
}
