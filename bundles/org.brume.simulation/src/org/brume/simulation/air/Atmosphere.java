package org.brume.simulation.air;

import java.util.Arrays;
import org.brume.simulation.random.Seed;

/** The weather of the region. Vapour falls off exponentially with height, and is gathered into four thin layers. */
public final class Atmosphere {
    /** m. */
    static final double SCALE_HEIGHT = 2200;
    /** The centres of mass of an exponential profile's quarters, in scale heights above the ground. */
    private static final double[] LAYERS = {0.137, 0.477, 1.0, 2.386};

    private final Seed fronts;
    private final Synoptic synoptic;
    private final FrozenField patches;
    private final Turbulence[] turbulence = new Turbulence[LAYERS.length];

    /** A turbulence of 1 is typical. */
    public Atmosphere(Seed seed, double turbulenceScale) {
        fronts = seed.of("fronts");
        synoptic = new Synoptic(seed.of("synoptic"));
        patches = FrozenField.of(seed.of("patches"), 250e3, 8);
        Arrays.setAll(
                turbulence, layer -> new Turbulence(seed.of("turbulence").of(layer), 5 + 2.0 * layer, turbulenceScale));
    }

    Synoptic synoptic() {
        return synoptic;
    }

    Front front(int day) {
        return Front.of(fronts, day);
    }

    /**
     * The vapour along a line of sight from sea level, scaled to the zenith, kg/m².
     *
     * @param run how far (m) the line leads east and north for each metre that it rises
     */
    double vapour(Front front, Place start, Place run, double time) {
        double sum = 0;
        for (int layer = 0; layer < LAYERS.length; layer++) {
            Place pierced = start.plus(LAYERS[layer] * SCALE_HEIGHT, run);
            sum += (front.vapour(pierced, time) + patches.at(pierced, time)) * turbulence[layer].factor(pierced, time);
        }
        return sum / LAYERS.length;
    }
}
