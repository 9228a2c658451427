package org.brume.simulation.receiver;

import org.brume.core.time.Epoch;
import org.brume.simulation.network.Station;
import org.brume.simulation.random.RandomWalk;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Day;

/**
 * A receiver's clock over one day. Most drift slowly to and fro. At stations 2, 5, 8, … it runs free and is reset
 * by whole milliseconds; at every second one of those the phase does not follow the reset.
 */
final class ReceiverClock {
    /** s. */
    private static final double RESET = 1e-3;
    /** s: 10 cm of range from one epoch to the next. */
    private static final double STEP = 3.3e-10;

    private final double[] free;
    private final boolean phaseFollowsResets;
    private final int firstEpoch;

    ReceiverClock(Station station, Day day, int firstEpoch, boolean jumpsAllowed) {
        this.firstEpoch = firstEpoch;
        Seed seed = station.seed().of("clock");
        boolean runsFree = jumpsAllowed && station.number() % 3 == 2;
        double drift = runsFree ? seed.of("drift").between(3e-8, 6e-8) : 0;
        double bias = seed.of("bias").between(-0.2, 0.2) * RESET;
        double swing = seed.of("swing").between(2e-6, 2e-5);
        phaseFollowsResets = station.number() % 2 == 0;
        free = new RandomWalk(seed, STEP).day(day.index(), Day.EPOCHS);
        for (int epoch = 0; epoch < free.length; epoch++) {
            double time = day.start() + epoch * Day.INTERVAL;
            free[epoch] += bias + drift * time + swing * Math.sin(2 * Math.PI * time / Epoch.SECONDS_PER_DAY);
        }
    }

    /** How far the time tag and the code are ahead, s. */
    double offset(int epoch) {
        return free[epoch] - RESET * Math.rint(free[epoch] / RESET);
    }

    /** How far the phase is ahead, s. */
    double phaseOffset(int epoch) {
        return phaseFollowsResets ? offset(epoch) : offset(firstEpoch) + free[epoch] - free[firstEpoch];
    }
}
