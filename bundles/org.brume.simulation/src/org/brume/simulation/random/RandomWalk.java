package org.brume.simulation.random;

import java.util.SplittableRandom;

/**
 * A random walk that is tied to a value of its own at each midnight. So it runs on from day to day, yet any day can be
 * drawn alone.
 *
 * @param step the standard deviation of one step
 */
public record RandomWalk(Seed seed, double step) {
    /** The values of a day of so many steps, both midnights included. */
    public double[] day(int day, int steps) {
        SplittableRandom random = seed.of("steps").of(day).random();
        double[] walk = new double[steps + 1];
        for (int i = 1; i <= steps; i++) {
            walk[i] = walk[i - 1] + step * random.nextGaussian();
        }
        double start = atMidnight(day, steps);
        double miss = atMidnight(day + 1, steps) - start - walk[steps];
        for (int i = 0; i <= steps; i++) {
            walk[i] += start + miss * i / steps;
        }
        return walk;
    }

    private double atMidnight(int day, int steps) {
        return step
                * Math.sqrt(steps / 2.0)
                * seed.of("midnight").of(day).random().nextGaussian();
    }
}
