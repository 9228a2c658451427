package org.brume.meteo;

import java.util.Optional;
import org.brume.api.Context;
import org.brume.api.MeteoSource;
import org.brume.api.Parameters;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;

/**
 * Fixed sea-level weather, taken to the antenna's height after Berg. Its error is that of the {@link Climate}, together
 * with its own distance from it.
 */
public final class StandardAtmosphere implements MeteoSource {
    @Override
    public Series open(Context context) {
        Parameters seaLevel = context.parameters();
        double height = context.site().heightAboveSeaLevel();
        double pressure = Berg.pressure(100 * seaLevel.number("pressure"), height);
        double temperature = Berg.temperature(Weather.ZERO_CELSIUS + seaLevel.number("temperature"), height);
        double humidity = Berg.relativeHumidity(seaLevel.number("humidity") / 100, height);
        Weather weather = new Weather(pressure, temperature, Humidity.vapourPressure(humidity, temperature));
        Climate climate = new Climate(context.site());
        return time -> Optional.of(new WeatherEstimate(
                weather,
                Math.hypot(climate.pressureSigma(), pressure - climate.pressure(time)),
                Math.hypot(climate.temperatureSigma(), temperature - climate.temperature(time)),
                false));
    }
}
