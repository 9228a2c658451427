package org.brume.api;

import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/** A contribution to {@code org.brume.api.mappingFunctions}: relates slant delays to zenith delays. */
public interface MappingFunction {
    /** The mapping at the context's site, valid for the few minutes around a time. */
    Mapping at(Epoch time, Weather weather, Context context);
}
