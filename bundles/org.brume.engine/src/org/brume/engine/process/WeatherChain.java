package org.brume.engine.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.brume.api.MeteoSource;
import org.brume.api.ZenithModel;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;
import org.brume.core.weather.ZenithDelay;
import org.brume.engine.extension.Contribution;
import org.brume.engine.strategy.Chosen;

/** The strategy's weather sources at one site: at each time the first that has a value, with the delays that follow. */
final class WeatherChain {
    /** The weather at one time, where it came from, and its zenith delays. */
    record Sample(Contribution<MeteoSource> source, WeatherEstimate estimate, ZenithDelay delay) {}

    private final List<Chosen<MeteoSource>> sources;
    private final List<MeteoSource.Series> opened = new ArrayList<>();
    private final Chosen<ZenithModel> zenithModel;
    private final StationContext context;

    WeatherChain(List<Chosen<MeteoSource>> sources, Chosen<ZenithModel> zenithModel, StationContext context) {
        this.sources = sources;
        this.zenithModel = zenithModel;
        this.context = context;
    }

    Optional<Sample> at(Epoch time) {
        for (int i = 0; i < sources.size(); i++) {
            Chosen<MeteoSource> source = sources.get(i);
            Guard guard = new Guard(source.contribution());
            if (opened.size() == i) {
                MeteoSource instance = source.contribution().instance();
                opened.add(guard.call(() -> instance.open(context.of(source))));
            }
            MeteoSource.Series series = opened.get(i);
            Optional<WeatherEstimate> estimate = guard.call(() -> series.at(time));
            if (estimate.isPresent()) {
                check(estimate.get(), guard);
                return Optional.of(new Sample(
                        source.contribution(),
                        estimate.get(),
                        delay(estimate.get().weather())));
            }
        }
        return Optional.empty();
    }

    /** The ranges are wide enough for any antenna on the ground, and catch hPa or degrees Celsius given for SI. */
    private static void check(WeatherEstimate estimate, Guard guard) {
        guard.within(estimate.weather().pressure(), 5_000, 130_000, "a pressure in Pa");
        guard.within(estimate.weather().temperature(), 130, 350, "a temperature in K");
        guard.within(estimate.weather().vapourPressure(), 0, 30_000, "a vapour pressure in Pa");
        guard.within(estimate.pressureSigma(), 0, 130_000, "a pressure's sigma in Pa");
        guard.within(estimate.temperatureSigma(), 0, 350, "a temperature's sigma in K");
    }

    private ZenithDelay delay(Weather weather) {
        Guard guard = new Guard(zenithModel.contribution());
        ZenithModel model = zenithModel.contribution().instance();
        ZenithDelay delay = guard.call(() -> model.delay(weather, context.of(zenithModel)));
        guard.within(delay.hydrostatic(), 0, 4, "a hydrostatic delay in m");
        guard.within(delay.wet(), 0, 3, "a wet delay in m");
        return delay;
    }
}
