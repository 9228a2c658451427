package org.brume.meteo;

import java.util.Optional;
import org.brume.api.Context;
import org.brume.api.MeteoSource;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;

/** The Global Pressure and Temperature climatology. It has no humidity, so the air is taken as half saturated. */
public final class GptSource implements MeteoSource {
    @Override
    public Series open(Context context) {
        Climate climate = new Climate(context.site());
        return time -> {
            double temperature = climate.temperature(time);
            Weather weather = new Weather(
                    climate.pressure(time), temperature, Humidity.vapourPressure(Humidity.ASSUMED, temperature));
            return Optional.of(
                    new WeatherEstimate(weather, climate.pressureSigma(), climate.temperatureSigma(), false));
        };
    }
}
