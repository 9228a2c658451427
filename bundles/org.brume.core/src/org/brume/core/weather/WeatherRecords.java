package org.brume.core.weather;

import java.util.OptionalDouble;

/**
 * What a station's weather sensors recorded. Values are NaN where missing.
 *
 * @param station the id by the same rule as for observations
 * @param markerName as written
 * @param barometerHeight ellipsoidal height of the pressure sensor (m), if stated
 * @param pressureAccuracy Pa, if stated
 * @param times strictly rising, as {@link Epoch#nanos()}
 * @param pressure Pa
 * @param temperature K
 * @param relativeHumidity 1 for saturated air
 */
public record WeatherRecords(
        String station,
        String markerName,
        OptionalDouble barometerHeight,
        OptionalDouble pressureAccuracy,
        long[] times,
        double[] pressure,
        double[] temperature,
        double[] relativeHumidity) {}
