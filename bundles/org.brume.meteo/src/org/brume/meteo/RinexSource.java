package org.brume.meteo;

import java.util.List;
import java.util.Optional;
import org.brume.api.Context;
import org.brume.api.MeteoSource;
import org.brume.core.weather.WeatherRecords;

/** The station's own weather sensors, from RINEX meteorological files. */
public final class RinexSource implements MeteoSource {
    @Override
    public Series open(Context context) {
        List<WeatherRecords> files = context.inputs(WeatherRecords.class);
        if (files.isEmpty()) {
            return nothing(context, "no RINEX meteorological file of this station and day is among the inputs");
        }
        MeasuredWeather weather = new MeasuredWeather(files, context);
        return weather.hasPressure()
                ? weather
                : nothing(context, "the RINEX meteorological files hold no usable pressure");
    }

    private static Series nothing(Context context, String reason) {
        context.notes().skipped("measured weather", reason);
        return time -> Optional.empty();
    }
}
