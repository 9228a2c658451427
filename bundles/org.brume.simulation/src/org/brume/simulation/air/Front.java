package org.brume.simulation.air;

import java.util.SplittableRandom;
import org.brume.core.time.Epoch;
import org.brume.simulation.random.Seed;
import org.brume.simulation.random.SmoothField;

/**
 * A straight border between two air masses that moves across the region.
 *
 * @param passage when its middle crosses the region's centre, s
 * @param heading unit vector of its motion
 * @param speed m/s
 * @param width of the whole transition, m
 * @param before vapour above sea level ahead of it, kg/m²
 * @param after the same behind it
 */
record Front(double passage, Place heading, double speed, double width, double before, double after) {
    /** Each day has one front, from the west: moist air arrives on the first day, dry air on the next, and so on. */
    static Front of(Seed seed, int day) {
        SplittableRandom random = seed.of(day).random();
        return new Front(
                (day + random.nextDouble(0.3, 0.7)) * Epoch.SECONDS_PER_DAY,
                Place.toward(Math.toRadians(random.nextDouble(50, 130))),
                random.nextDouble(10, 14),
                random.nextDouble(120e3, 180e3),
                airMass(seed, day - 1),
                airMass(seed, day));
    }

    private static double airMass(Seed seed, int day) {
        return (day % 2 == 0 ? 32 : 19) + seed.of("air mass").of(day).between(-2, 2);
    }

    /** kg/m² above sea level. At both midnights the front is out of every station's sight, so the days join. */
    double vapour(Place place, double time) {
        double behind = speed * (time - passage) - place.dot(heading);
        return before + (after - before) * SmoothField.step(0.5 + behind / width);
    }
}
