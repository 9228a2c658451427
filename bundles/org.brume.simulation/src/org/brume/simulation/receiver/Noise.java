package org.brume.simulation.receiver;

import java.util.SplittableRandom;
import org.brume.simulation.random.GaussMarkov;
import org.brume.simulation.random.Seed;

/**
 * The scales of a receiver's noise; 1 is typical.
 *
 * @param white of code and phase
 * @param correlated of the phase
 */
public record Noise(double white, double correlated) {
    /** At the zenith on each carrier, m. */
    private static final double[] CODE = {0.15, 0.18};

    private static final double[] PHASE = {0.0007, 0.0009};
    private static final double[] CORRELATED_PHASE = {0.0007, 0.0008};
    /** s. */
    private static final double SHORTEST_CORRELATION = 180;

    private static final double LONGEST_CORRELATION = 600;

    /** The noise on one carrier of one satellite, in m. */
    final class Source {
        private final int carrier;
        private final SplittableRandom random;
        private final GaussMarkov slow;

        Source(int carrier, Seed seed) {
            this.carrier = carrier;
            random = seed.of("white").random();
            slow = new GaussMarkov(
                    seed.of("correlated"), seed.of("time").between(SHORTEST_CORRELATION, LONGEST_CORRELATION));
        }

        double code(double elevation) {
            return weakness(elevation) * white * CODE[carrier] * random.nextGaussian();
        }

        /** To be asked in time order; s. */
        double phase(double elevation, double time) {
            return weakness(elevation)
                    * (white * PHASE[carrier] * random.nextGaussian()
                            + correlated * CORRELATED_PHASE[carrier] * slow.at(time));
        }
    }

    /** Noise grows with the path through the air and as the antenna's gain falls: fourfold at 7°. */
    private static double weakness(double elevation) {
        return 1.2 / (0.2 + Math.sin(elevation));
    }
}
