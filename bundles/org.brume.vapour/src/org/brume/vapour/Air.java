package org.brume.vapour;

import org.brume.core.weather.WeatherEstimate;

/**
 * The weather at the antenna at one time.
 *
 * @param source the id of the weather source
 * @param hydrostaticDelay toward the zenith in that weather, m
 */
public record Air(String source, WeatherEstimate weather, double hydrostaticDelay) {
    /** m: the delay is proportional to the pressure, and so is its error. */
    double hydrostaticDelaySigma() {
        return hydrostaticDelay * weather.pressureSigma() / weather.weather().pressure();
    }
}
