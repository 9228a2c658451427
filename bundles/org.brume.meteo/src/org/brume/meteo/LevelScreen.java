package org.brume.meteo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.brume.core.math.Robust;
import org.brume.core.time.Epoch;

/**
 * Splits a sensor's readings at jumps that no weather makes, and keeps the level that the climate and the majority
 * support. The limits are Brume's own.
 *
 * @param usual the climate's value at a time
 * @param sigma how far weather usually lies from that
 */
record LevelScreen(String sensor, ChangeLimit limit, ToDoubleFunction<Epoch> usual, double sigma, SensorScreen screen) {
    /** s. A longer gap can hide a cyclone's flank, so its two sides are judged apart. */
    private static final double LONGEST_GAP = 7500;

    /** A level with less of the readings is too brief to overrule the others. */
    private static final double SMALLEST_SHARE = 0.1;

    /** In sigmas: a level this much nearer to the climate than the majority's casts doubt on that. */
    private static final double CLEARLY_NEARER = 1;

    /** @param offset the sum of the jumps that lead to it */
    private record Level(double offset, BitSet rows) {}

    /** @param sigmas of the level's median from the climate */
    private record Support(BitSet rows, double sigmas) {
        int count() {
            return rows.cardinality();
        }

        boolean isUsual() {
            return sigmas <= ClimateScreen.UNUSUAL_SIGMAS;
        }
    }

    Readings steady(Readings readings) {
        BitSet dropped = new BitSet();
        int first = 0;
        for (int end = 1; end <= readings.size(); end++) {
            if (end == readings.size() || readings.secondsBetween(end - 1, end) > LONGEST_GAP) {
                dropped.set(first, end);
                List<Support> levels = levels(readings, first, end).stream()
                        .map(level -> support(readings, level.rows()))
                        .toList();
                sound(levels, end - first).ifPresent(level -> dropped.andNot(level.rows()));
                first = end;
            }
        }
        warnOfJumpsInGaps(readings, dropped);
        return screen.drop(
                readings,
                dropped,
                "values of a " + sensor + " that jumps faster than weather can",
                "Check the sensor, and remove its wrong records from the file.");
    }

    /** A jump that undoes earlier ones leads back to their level, whatever the weather did in between. */
    private List<Level> levels(Readings readings, int first, int end) {
        Level current = new Level(0, new BitSet());
        List<Level> levels = new ArrayList<>(List.of(current));
        for (int row = first; row < end; row++) {
            if (row > first && limit.isExceeded(readings, row)) {
                double offset = current.offset() + readings.changeAt(row);
                for (Level level : levels) {
                    if (Math.abs(level.offset() - offset) < Math.abs(current.offset() - offset)) {
                        current = level;
                    }
                }
                // Half, so that a return by only a part of the fault does not count as one.
                if (Math.abs(current.offset() - offset) > limit.ordinary(readings, row) / 2) {
                    current = new Level(offset, new BitSet());
                    levels.add(current);
                }
            }
            current.rows().set(row);
        }
        return levels;
    }

    private Support support(Readings readings, BitSet rows) {
        double[] excess = rows.stream()
                .mapToDouble(row -> readings.values()[row] - usual.applyAsDouble(readings.time(row)))
                .toArray();
        return new Support(rows, Math.abs(Robust.median(excess, excess.length)) / sigma);
    }

    /** Empty where climate and majority contradict each other: no value is better than a wrong one. */
    private static Optional<Support> sound(List<Support> levels, int count) {
        boolean anyUsual = levels.stream().anyMatch(Support::isUsual);
        List<Support> candidates = levels.stream()
                .filter(level -> level.count() >= SMALLEST_SHARE * count && (level.isUsual() || !anyUsual))
                .toList();
        return candidates.stream()
                .max(Comparator.comparingInt(Support::count).thenComparingDouble(level -> -level.sigmas()))
                .filter(largest ->
                        candidates.stream().allMatch(other -> other.sigmas() > largest.sigmas() - CLEARLY_NEARER));
    }

    private void warnOfJumpsInGaps(Readings readings, BitSet dropped) {
        Readings kept = readings.without(dropped);
        for (int row = 1; row < kept.size(); row++) {
            if (kept.secondsBetween(row - 1, row) > LONGEST_GAP && limit.isExceeded(kept, row)) {
                screen.notes()
                        .warn(
                                "the " + sensor + " changes unusually far in the gap from " + kept.time(row - 1)
                                        + " to " + kept.time(row) + ", but both sides are used",
                                "Unless a storm passed, remove the records of the wrong side from the file.");
            }
        }
    }
}
