package org.brume.api;

import java.util.Optional;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/** A contribution to {@code org.brume.api.mappingFunctions}: relates slant delays to zenith delays. */
public interface MappingFunction {
    /** Why the function cannot serve this station-day, such as missing grids; the strategy's next is then asked. */
    default Optional<String> obstacle(Context context) {
        return Optional.empty();
    }

    /** The mapping at the context's site, valid for the few minutes around a time. */
    Mapping at(Epoch time, Weather weather, Context context);
}
