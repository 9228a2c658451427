package org.brume.meteo;

import java.util.BitSet;
import org.brume.core.problem.Notes;

/** Drops readings that no weather explains, with a warning. The limits are Brume's own. */
record SensorScreen(double stuckSeconds, Notes notes) {
    /** K, just beyond the extremes ever measured. */
    private static final double COLDEST = 180;

    private static final double HOTTEST = 333;

    /** Hygrometers overshoot a little in fog. */
    private static final double WETTEST = 1.1;

    /** Fewer equal readings can be chance, however far apart they are. */
    private static final int STUCK_COUNT = 5;

    /** Pa away from both neighbours, each of them within the time (s). */
    private static final double SPIKE = 500;

    private static final double SPIKE_SECONDS = 3600;

    Readings temperatures(Readings readings) {
        double[] kelvin = readings.values();
        return withoutStuck(
                drop(
                        readings,
                        readings.rowsWhere(row -> kelvin[row] < COLDEST || kelvin[row] > HOTTEST),
                        "impossible temperatures",
                        ""),
                "thermometer");
    }

    /** A reading of zero comes from a sensor that is not connected. */
    Readings humidities(Readings readings) {
        double[] humidity = readings.values();
        Readings possible = drop(
                readings,
                readings.rowsWhere(row -> humidity[row] <= 0 || humidity[row] > WETTEST),
                "impossible humidities",
                "");
        return possible.withValues(row -> Math.min(1, possible.values()[row]));
    }

    Readings withoutStuck(Readings readings, String sensor) {
        BitSet stuck = new BitSet();
        int first = 0;
        for (int end = 1; end <= readings.size(); end++) {
            if (end == readings.size() || readings.values()[end] != readings.values()[first]) {
                if (end - first >= STUCK_COUNT && readings.secondsBetween(first, end - 1) >= stuckSeconds) {
                    stuck.set(first, end);
                }
                first = end;
            }
        }
        return drop(
                readings,
                stuck,
                "values of a stuck " + sensor,
                "If the sensor is sound but coarse, raise meteo.rinex.stuckAfter.");
    }

    Readings withoutSpikes(Readings pressures) {
        return drop(pressures, pressures.rowsWhere(row -> isSpike(pressures, row)), "pressure spikes", "");
    }

    Readings drop(Readings readings, BitSet rows, String what, String remedy) {
        if (!rows.isEmpty()) {
            notes.warn(
                    "left out of the weather records: " + what + " (" + rows.cardinality() + " from "
                            + readings.time(rows.nextSetBit(0)) + " to " + readings.time(rows.length() - 1) + ")",
                    remedy);
        }
        return readings.without(rows);
    }

    private static boolean isSpike(Readings pressures, int row) {
        if (row == 0
                || row == pressures.size() - 1
                || pressures.secondsBetween(row - 1, row) > SPIKE_SECONDS
                || pressures.secondsBetween(row, row + 1) > SPIKE_SECONDS) {
            return false;
        }
        double in = pressures.changeAt(row);
        double out = pressures.changeAt(row + 1);
        if (in * out >= 0 || Math.min(Math.abs(in), Math.abs(out)) <= SPIKE) {
            return false;
        }
        // The eye of a cyclone may fill a single record, but has steep flanks on both sides.
        boolean eye = in < 0
                && -in <= SPIKE + ChangeLimit.PRESSURE.flank(pressures, row)
                && out <= SPIKE + ChangeLimit.PRESSURE.flank(pressures, row + 1);
        return !eye;
    }
}
