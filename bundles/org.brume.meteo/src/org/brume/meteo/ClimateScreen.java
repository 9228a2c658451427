package org.brume.meteo;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.brume.core.math.Robust;

/**
 * Holds pressures at the antenna against the climate there, a day at a time. The limits are Brume's own, and lopsided:
 * a pressure reduced to sea level is too high, while real extremes are lows.
 */
record ClimateScreen(Climate climate, SensorScreen screen) {
    private static final double HIGHEST_SIGMAS = 4;
    static final double UNUSUAL_SIGMAS = 2.5;

    /** Pa under the climate: the eye of a severe cyclone. */
    private static final double DEEPEST = 10_000;

    /** With this share of a day too high, its other readings are off as well. */
    private static final double SPOILING_SHARE = 0.25;

    private static final String REMEDY =
            "Check that the file holds the pressure at the station in hPa, not one reduced to sea level.";

    Readings plausible(Readings pressures) {
        double[] excess = excess(pressures);
        BitSet tooHigh = pressures.rowsWhere(row -> excess[row] > HIGHEST_SIGMAS * climate.pressureSigma());
        BitSet dropped = pressures.rowsWhere(row -> tooHigh.get(row) || excess[row] < -DEEPEST);
        int first = 0;
        for (int end = 1; end <= pressures.size(); end++) {
            LocalDate day = pressures.time(first).date();
            if (end == pressures.size() || !pressures.time(end).date().equals(day)) {
                if (tooHigh.get(first, end).cardinality() >= SPOILING_SHARE * (end - first)) {
                    dropped.set(first, end);
                }
                first = end;
            }
        }
        return screen.drop(pressures, dropped, "pressures far from the climate at the antenna's height", REMEDY);
    }

    void warnOfUnusualDays(Readings pressures) {
        double[] excess = excess(pressures);
        int first = 0;
        for (int end = 1; end <= pressures.size(); end++) {
            LocalDate day = pressures.time(first).date();
            if (end == pressures.size() || !pressures.time(end).date().equals(day)) {
                warnIfUnusual(day, Arrays.copyOfRange(excess, first, end));
                first = end;
            }
        }
    }

    private double[] excess(Readings pressures) {
        return pressures
                .withValues(row -> pressures.values()[row] - climate.pressure(pressures.time(row)))
                .values();
    }

    private void warnIfUnusual(LocalDate day, double[] excess) {
        double median = Robust.median(excess, excess.length);
        if (Math.abs(median) > UNUSUAL_SIGMAS * climate.pressureSigma()) {
            screen.notes()
                    .warn(
                            String.format(
                                    Locale.ROOT,
                                    "the pressure of %s is used, but is an unusual %+.0f hPa from the climate",
                                    day,
                                    median / 100),
                            REMEDY);
        }
    }
}
