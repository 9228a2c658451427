package org.brume.simulation.air;

import java.util.Arrays;
import org.brume.simulation.random.Seed;
import org.brume.simulation.random.SmoothField;

/** Eddies of 1 to 50 km that stir the vapour of one layer. */
final class Turbulence {
    /** m. */
    private static final double[] SIZES = {50e3, 14e3, 4e3, 1.1e3};
    /** The relative change of the vapour by the largest eddies. */
    private static final double LARGEST_AMPLITUDE = 0.035;
    /** Between Kolmogorov's 1/3 for eddies wider than the layer and 5/6 for smaller ones (Treuhaft and Lanyi 1987). */
    private static final double EXPONENT = 0.5;

    private final FrozenField[] eddies = new FrozenField[SIZES.length];
    private final double[] amplitudes = new double[SIZES.length];

    /** The wind's speed is in m/s; a scale of 1 is typical. */
    Turbulence(Seed seed, double windSpeed, double scale) {
        Place wind = FrozenField.of(seed, SIZES[0], windSpeed).wind();
        Arrays.setAll(eddies, i -> new FrozenField(new SmoothField(seed.of(i), SIZES[i]), wind));
        Arrays.setAll(amplitudes, i -> scale * LARGEST_AMPLITUDE * Math.pow(SIZES[i] / SIZES[0], EXPONENT));
    }

    /** What the layer's vapour is multiplied by; always positive. */
    double factor(Place place, double time) {
        double sum = 0;
        for (int i = 0; i < eddies.length; i++) {
            sum += amplitudes[i] * eddies[i].at(place, time);
        }
        return Math.exp(sum);
    }
}
