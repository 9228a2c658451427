package org.brume.ppp.tide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The tides for which loading coefficients are given, in the order of a BLQ file's columns. */
enum MainTide {
    M2(2, 0, 0, 0),
    S2(2, 2, -2, 0),
    N2(2, -1, 0, 1),
    K2(2, 2, 0, 0),
    K1(1, 1, 0, 0),
    O1(1, -1, 0, 0),
    P1(1, 1, -2, 0),
    Q1(1, -2, 0, 1),
    MF(0, 2, 0, 0),
    MM(0, 1, 0, -1),
    SSA(0, 0, 2, 0);

    private final double[] harmonic;

    MainTide(int lunarTime, int moon, int sun, int lunarPerigee) {
        double[] multipliers = {lunarTime, moon, sun, lunarPerigee, 0, 0};
        harmonic = Arrays.stream(TidalPotential.HARMONICS)
                .filter(row -> Arrays.equals(row, 0, multipliers.length, multipliers, 0, multipliers.length))
                .findFirst()
                .orElseThrow();
    }

    /** The long-period (0), diurnal (1) or semidiurnal (2) tides, by rising frequency. */
    static List<MainTide> inBand(int band) {
        return Arrays.stream(values())
                .filter(tide -> tide.harmonic[0] == band)
                .sorted(Comparator.comparingDouble(MainTide::cyclesPerDay))
                .toList();
    }

    double cyclesPerDay() {
        return DoodsonArguments.RATES.phase(harmonic);
    }

    /** Its size in the tide potential, m. */
    double potential() {
        return Math.abs(harmonic[TidalPotential.AMPLITUDE]);
    }
}
