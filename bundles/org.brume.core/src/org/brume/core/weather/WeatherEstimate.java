package org.brume.core.weather;

/**
 * Weather at an antenna with its uncertainty.
 *
 * @param pressureSigma Pa
 * @param temperatureSigma K
 * @param pressureMeasured whether the pressure comes from a barometer or an analysis, not from a climatology
 */
public record WeatherEstimate(
        Weather weather, double pressureSigma, double temperatureSigma, boolean pressureMeasured) {}
