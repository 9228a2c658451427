package org.brume.simulation.random;

import java.util.SplittableRandom;

/** A node in a tree of seeds. Its branches are independent of each other. */
public record Seed(long value) {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    public Seed of(String name) {
        return of(name.hashCode());
    }

    public Seed of(long index) {
        return new Seed(mix(mix(value) + GOLDEN_GAMMA * (index + 1)));
    }

    /** A new generator that always starts with the same numbers. */
    public SplittableRandom random() {
        return new SplittableRandom(value);
    }

    /** The one number of this seed, uniform between the bounds. */
    public double between(double least, double most) {
        return least + (most - least) * (mix(value) >>> 11) * 0x1p-53;
    }

    /** The finaliser of SplitMix64 (Steele et al. 2014). */
    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
