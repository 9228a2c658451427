package org.brume.api;

import java.util.Optional;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherEstimate;

/** A contribution to {@code org.brume.api.meteoSources}: the weather at the antenna. */
public interface MeteoSource {
    /** Prepares the weather of the context's site and day. */
    Series open(Context context);

    /** Weather over time, reduced to the antenna's height. */
    @FunctionalInterface
    interface Series {
        /** Empty where this source has no value; the strategy's next source is then asked. */
        Optional<WeatherEstimate> at(Epoch time);
    }
}
