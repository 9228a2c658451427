package org.brume.meteo;

import java.util.List;
import java.util.Optional;
import org.brume.api.Context;
import org.brume.api.MeteoSource;
import org.brume.api.Parameters;
import org.brume.core.problem.Notes;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;
import org.brume.core.weather.WeatherRecords;

/** Screened readings at the antenna's height. There is weather only where there is a measured pressure. */
final class MeasuredWeather implements MeteoSource.Series {
    // Brume's own estimates: a thermometer near, not at, the antenna, and the usual change in an hour.
    private static final double THERMOMETER_SIGMA = 1;
    private static final double KELVINS_PER_HOUR = 1;
    private static final double PASCALS_PER_HOUR = 50;

    private final Notes notes;
    private final Climate climate;
    private final Reach reach;
    private final List<Barometer> barometers;
    private final Readings temperatures;
    private final Readings humidities;
    private final Readings pressures;

    MeasuredWeather(List<WeatherRecords> files, Context context) {
        Parameters parameters = context.parameters();
        notes = context.notes();
        climate = new Climate(context.site());
        reach = new Reach(60 * parameters.number("maximumGap"), 60 * parameters.number("hold"));
        barometers = files.stream().map(file -> Barometer.of(file, context)).toList();
        SensorScreen screen = new SensorScreen(3600 * parameters.number("stuckAfter"), notes);
        LevelScreen thermometer = new LevelScreen(
                "thermometer", ChangeLimit.TEMPERATURE, climate::temperature, climate.temperatureSigma(), screen);
        temperatures = thermometer.steady(
                temperaturesAtAntenna(screen.temperatures(Readings.gather(files, WeatherRecords::temperature))));
        humidities = screen.humidities(Readings.gather(files, WeatherRecords::relativeHumidity));
        Readings barometerReadings = screen.withoutStuck(Readings.gather(files, WeatherRecords::pressure), "barometer");
        ClimateScreen climateScreen = new ClimateScreen(climate, screen);
        LevelScreen barometer =
                new LevelScreen("barometer", ChangeLimit.PRESSURE, climate::pressure, climate.pressureSigma(), screen);
        pressures =
                barometer.steady(screen.withoutSpikes(climateScreen.plausible(pressuresAtAntenna(barometerReadings))));
        climateScreen.warnOfUnusualDays(pressures);
    }

    boolean hasPressure() {
        return pressures.size() > 0;
    }

    @Override
    public Optional<WeatherEstimate> at(Epoch time) {
        return reach.sample(pressures, time).map(pressure -> complete(pressure, time));
    }

    private WeatherEstimate complete(Reach.Sample pressure, Epoch time) {
        Optional<Reach.Sample> thermometer = reach.sample(temperatures, time);
        if (thermometer.isEmpty()) {
            notes.warn("where the weather records have a pressure but no temperature, that of GPT is used", "");
        }
        double temperature = temperature(thermometer, time);
        double temperatureSigma = thermometer.isPresent()
                ? Math.hypot(
                        THERMOMETER_SIGMA, KELVINS_PER_HOUR * thermometer.get().hoursAway())
                : climate.temperatureSigma();
        double pressureSigma = Math.hypot(
                barometers.get(pressure.file()).pressureSigma(pressure.value(), temperature, temperatureSigma),
                PASCALS_PER_HOUR * pressure.hoursAway());
        Weather weather =
                new Weather(pressure.value(), temperature, Humidity.vapourPressure(humidity(time), temperature));
        return new WeatherEstimate(weather, pressureSigma, temperatureSigma, true);
    }

    private double temperature(Optional<Reach.Sample> thermometer, Epoch time) {
        return thermometer.isPresent() ? thermometer.get().value() : climate.temperature(time);
    }

    private double humidity(Epoch time) {
        Optional<Reach.Sample> hygrometer = reach.sample(humidities, time);
        if (hygrometer.isPresent()) {
            return hygrometer.get().value();
        }
        notes.skipped("measured humidity", "where the weather records have none, 50 % is assumed");
        return Humidity.ASSUMED;
    }

    private Readings temperaturesAtAntenna(Readings readings) {
        return readings.withValues(row -> Berg.temperature(
                readings.values()[row], barometers.get(readings.files()[row]).depth()));
    }

    private Readings pressuresAtAntenna(Readings readings) {
        return readings.withValues(row -> {
            Epoch time = readings.time(row);
            return barometers
                    .get(readings.files()[row])
                    .pressureAtAntenna(readings.values()[row], temperature(reach.sample(temperatures, time), time));
        });
    }
}
