package org.brume.simulation.random;

import java.util.SplittableRandom;

/** A stationary first-order Gauss-Markov process with a standard deviation of 1. */
public final class GaussMarkov {
    private final SplittableRandom random;
    private final double correlationTime;
    private double lastTime = Double.NEGATIVE_INFINITY;
    private double value;

    /** The correlation time is in s. */
    public GaussMarkov(Seed seed, double correlationTime) {
        random = seed.random();
        this.correlationTime = correlationTime;
    }

    /** To be asked in time order; s. */
    public double at(double time) {
        double kept = Math.exp((lastTime - time) / correlationTime);
        value = kept * value + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        lastTime = time;
        return value;
    }
}
