package org.brume.simulation.network;

import java.util.Optional;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.product.OceanLoading;
import org.brume.simulation.air.Place;

/** Invented ocean loading, of the size found some hundred kilometres from a coast. It grows toward the west. */
final class InlandLoading {
    /** Upward, in m, for the tides of a BLQ entry. */
    private static final double[] AMPLITUDES = {7e-3, 2.2e-3, 1.5e-3, 6e-4, 2e-3, 9e-4, 7e-4, 1e-4, 5e-4, 3e-4, 2e-4};

    private static final double[] LAG_DEGREES = {-70, -45, -90, -48, -60, -100, -61, -140, 10, 6, 1};
    /** Up, west, south. */
    private static final double[] COMPONENT_SHARES = {1, 0.3, 0.15};

    private static final double[] COMPONENT_LAG_DEGREES = {0, 150, 40};

    private InlandLoading() {}

    static OceanLoading at(String station, Geodetic position, Place place) {
        double gain = 1 - place.east() / 600e3;
        double[][] amplitudes = new double[3][AMPLITUDES.length];
        double[][] lags = new double[3][AMPLITUDES.length];
        for (int component = 0; component < 3; component++) {
            for (int tide = 0; tide < AMPLITUDES.length; tide++) {
                amplitudes[component][tide] = gain * COMPONENT_SHARES[component] * AMPLITUDES[tide];
                lags[component][tide] = Math.toRadians(LAG_DEGREES[tide] + COMPONENT_LAG_DEGREES[component]);
            }
        }
        return new OceanLoading(station, Optional.of(position), amplitudes, lags);
    }
}
