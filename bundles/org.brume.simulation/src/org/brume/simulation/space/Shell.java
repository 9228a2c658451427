package org.brume.simulation.space;

import java.util.SplittableRandom;
import org.brume.core.time.Epoch;
import org.brume.simulation.random.Seed;

/** A family of like orbits. */
enum Shell {
    /** Its tracks repeat 245 s short of a day, 9 s before a sidereal day is over (Choi et al. 2004). */
    GPS((Epoch.SECONDS_PER_DAY - 245.0) / 2, 2.5, 0.001, 0.02, 55, -8.1e-9),
    GLONASS(40_544, 0.5, 0.0003, 0.002, 64.8, -6.8e-9),
    GALILEO(50_682, 0.5, 0.0001, 0.0006, 56, -5.2e-9),
    BEIDOU_MEDIUM(46_394, 0.5, 0.0002, 0.001, 55, -6.6e-9),
    INCLINED_SYNCHRONOUS(86_162, 2, 0.002, 0.005, 55, -1.6e-9),
    QUASI_ZENITH(86_162, 2, 0.074, 0.076, 41, -2.1e-9),
    GEOSTATIONARY(86_161, 1, 0.0002, 0.0008, 1.2, -2.7e-9);

    private final double period;
    private final double periodSpread;
    private final double leastEccentricity;
    private final double mostEccentricity;
    private final double inclinationDegrees;
    private final double nodeRate;

    /** Periods are in s, and the rate of the node in rad/s. */
    Shell(
            double period,
            double periodSpread,
            double leastEccentricity,
            double mostEccentricity,
            double inclinationDegrees,
            double nodeRate) {
        this.period = period;
        this.periodSpread = periodSpread;
        this.leastEccentricity = leastEccentricity;
        this.mostEccentricity = mostEccentricity;
        this.inclinationDegrees = inclinationDegrees;
        this.nodeRate = nodeRate;
    }

    /** An orbit near a longitude of the node and a mean argument of latitude, both in turns at time 0. */
    KeplerOrbit orbit(double node, double argumentOfLatitude, Seed seed) {
        SplittableRandom random = seed.random();
        // Satellites that stay over one longitude are kept closer to their places.
        double slack = period > Epoch.SECONDS_PER_DAY * 0.9 ? 0.05 : 1;
        double argument = 2 * Math.PI * argumentOfLatitude + slack * random.nextDouble(-0.1, 0.1);
        // QZSS lingers over Japan, at its apogee.
        double perigee = this == QUASI_ZENITH ? 1.5 * Math.PI : random.nextDouble(2 * Math.PI);
        return new KeplerOrbit(
                period + random.nextDouble(-periodSpread, periodSpread),
                random.nextDouble(leastEccentricity, mostEccentricity),
                Math.toRadians(inclinationDegrees + random.nextDouble(-1, 1)),
                2 * Math.PI * node + slack * random.nextDouble(-0.04, 0.04),
                nodeRate,
                perigee,
                argument - perigee);
    }
}
