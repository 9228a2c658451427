package org.brume.simulation.receiver;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Day;
import org.brume.simulation.space.Transmitter;

/** Draws the faults of a station-day: its outages, or the mishaps of one satellite. */
final class Faults {
    /** Typical numbers for each observation; a day of GPS has about 28,000. */
    private static final double SLIP_RATE = 5e-4;

    private static final double GAP_RATE = 2e-4;
    private static final double GROSS_ERROR_RATE = 2e-4;
    private static final double OUTAGES_PER_DAY = 0.4;
    /** Slips that hide from the wide lane (1, 1), from the geometry-free phase (9, 7; 77, 60), or nearly from both. */
    private static final int[][] SMALL_SLIPS = {{1, 0}, {0, 1}, {1, 1}, {5, 4}, {9, 7}, {77, 60}};

    private final SplittableRandom random;
    private final double scale;

    Faults(Seed seed, double scale) {
        random = seed.random();
        this.scale = scale;
    }

    /** The epochs that the receiver misses altogether, in spells of 5 to 20 minutes. */
    BitSet outages(Session session) {
        BitSet missed = new BitSet();
        for (int epoch = session.first() + 1; epoch < session.end(); epoch++) {
            if (random.nextDouble() < scale * OUTAGES_PER_DAY / Day.EPOCHS) {
                missed.set(epoch, epoch + random.nextInt(10, 41));
            }
        }
        return missed;
    }

    /** The fault of the next observation, if it has one. */
    Optional<Fault> next() {
        double draw = random.nextDouble();
        if (draw < scale * SLIP_RATE) {
            return Optional.of(slip());
        }
        if (draw < scale * (SLIP_RATE + GAP_RATE)) {
            return Optional.of(new Fault.Gap(random.nextInt(1, 21)));
        }
        return draw < scale * (SLIP_RATE + GAP_RATE + GROSS_ERROR_RATE) ? Optional.of(grossError()) : Optional.empty();
    }

    private Fault slip() {
        int[] cycles = random.nextInt(3) > 0
                ? SMALL_SLIPS[random.nextInt(SMALL_SLIPS.length)]
                : new int[] {random.nextInt(2, 1000), random.nextInt(-1000, 1000)};
        int sign = sign();
        return new Fault.Slip(sign * cycles[0], sign * cycles[1], random.nextBoolean());
    }

    private Fault grossError() {
        int carrier = random.nextInt(Transmitter.CARRIERS);
        return random.nextBoolean()
                ? new Fault.GrossError(carrier, sign() * random.nextDouble(10, 80), 0)
                : new Fault.GrossError(carrier, 0, sign() * random.nextDouble(0.03, 0.3));
    }

    private int sign() {
        return random.nextBoolean() ? 1 : -1;
    }
}
