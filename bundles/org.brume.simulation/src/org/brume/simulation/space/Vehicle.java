package org.brume.simulation.space;

import java.util.Arrays;
import java.util.BitSet;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Orbits;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;
import org.brume.simulation.random.RandomWalk;
import org.brume.simulation.random.Seed;

/** One satellite with its orbit, antenna, signals and clock. */
record Vehicle(KeplerOrbit orbit, SatelliteAntenna antenna, Transmitter transmitter, Seed clockSeed) {
    /** s: 1 cm of range from one clock record to the next. */
    private static final double CLOCK_STEP = 3.3e-11;

    Satellite satellite() {
        return antenna.satellite();
    }

    Orbits.Path path(Day day, int interval) {
        int count = Epoch.SECONDS_PER_DAY / interval;
        Orbits.Path path = new Orbits.Path(new double[count], new double[count], new double[count], new BitSet());
        for (int i = 0; i < count; i++) {
            Vector3 position = orbit.position(day.start() + (double) i * interval);
            path.x()[i] = position.x();
            path.y()[i] = position.y();
            path.z()[i] = position.z();
        }
        return path;
    }

    /** Offsets (s) at the day's epochs: without the periodic effect of relativity, as in real products. */
    double[] clock(Day day) {
        double bias = clockSeed.of("bias").between(-4e-4, 4e-4);
        double drift = clockSeed.of("drift").between(-5e-12, 5e-12);
        double[] walk = new RandomWalk(clockSeed, CLOCK_STEP).day(day.index(), Day.EPOCHS);
        double[] offsets = new double[Day.EPOCHS];
        Arrays.setAll(offsets, i -> bias + drift * (day.start() + i * Day.INTERVAL) + walk[i]);
        return offsets;
    }
}
