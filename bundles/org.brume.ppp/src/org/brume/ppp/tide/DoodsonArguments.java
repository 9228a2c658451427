package org.brume.ppp.tide;

import org.brume.core.time.Epoch;
import org.brume.ppp.sky.LunisolarArguments;

/** The six angles whose multiples make up a tide's phase: τ, s, h, p, N' and ps. In rad, or their rates. */
record DoodsonArguments(
        double lunarTime, double moon, double sun, double lunarPerigee, double negativeNode, double solarPerigee) {
    /** Cycles per day. */
    static final DoodsonArguments RATES =
            new DoodsonArguments(0.9661368080, 0.0366011013, 0.0027379093, 0.0003094542, 0.0001470938, 0.0000001307);

    static DoodsonArguments at(Epoch time) {
        LunisolarArguments delaunay = LunisolarArguments.at(time);
        return new DoodsonArguments(
                2 * Math.PI * time.utcDayFraction() - delaunay.elongation(),
                delaunay.moonLongitude(),
                delaunay.sunLongitude(),
                delaunay.moonLongitude() - delaunay.moonAnomaly(),
                -delaunay.node(),
                delaunay.sunLongitude() - delaunay.sunAnomaly());
    }

    /** The sum for a row that starts with all six multipliers. */
    double phase(double[] row) {
        return row[0] * lunarTime + slowPhase(row, 1);
    }

    /** The sum without τ, for a row with the other five multipliers from column {@code first} on. */
    double slowPhase(double[] row, int first) {
        return row[first] * moon
                + row[first + 1] * sun
                + row[first + 2] * lunarPerigee
                + row[first + 3] * negativeNode
                + row[first + 4] * solarPerigee;
    }
}
