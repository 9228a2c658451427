package org.brume.api;

import org.brume.core.weather.Weather;
import org.brume.core.weather.ZenithDelay;

/** A contribution to {@code org.brume.api.zenithModels}: zenith delays from the weather at the antenna. */
public interface ZenithModel {
    ZenithDelay delay(Weather weather, Context context);
}
