package org.brume.meteo;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherRecords;

/**
 * What one kind of sensor measured, gathered from several files.
 *
 * @param times strictly rising, as {@link Epoch#nanos()}
 * @param values none is NaN
 * @param files the index of each value's file
 */
record Readings(long[] times, double[] values, int[] files) {
    /** Where files overlap, the first with a value counts. */
    static Readings gather(List<WeatherRecords> records, Function<WeatherRecords, double[]> column) {
        long[] times = records.stream()
                .flatMapToLong(file -> Arrays.stream(file.times()))
                .sorted()
                .distinct()
                .toArray();
        double[] values = new double[times.length];
        int[] files = new int[times.length];
        Arrays.fill(values, Double.NaN);
        for (int file = 0; file < records.size(); file++) {
            long[] fileTimes = records.get(file).times();
            double[] fileValues = column.apply(records.get(file));
            for (int i = 0; i < fileTimes.length; i++) {
                int row = Arrays.binarySearch(times, fileTimes[i]);
                if (Double.isNaN(values[row])) {
                    values[row] = fileValues[i];
                    files[row] = file;
                }
            }
        }
        Readings all = new Readings(times, values, files);
        return all.without(all.rowsWhere(row -> Double.isNaN(values[row])));
    }

    int size() {
        return times.length;
    }

    Epoch time(int row) {
        return new Epoch(times[row]);
    }

    double secondsBetween(int earlierRow, int laterRow) {
        return (times[laterRow] - times[earlierRow]) / 1e9;
    }

    /** A row's value less that of the row before. */
    double changeAt(int row) {
        return values[row] - values[row - 1];
    }

    BitSet rowsWhere(IntPredicate test) {
        BitSet rows = new BitSet();
        IntStream.range(0, size()).filter(test).forEach(rows::set);
        return rows;
    }

    Readings without(BitSet dropped) {
        int[] kept = IntStream.range(0, size()).filter(row -> !dropped.get(row)).toArray();
        return new Readings(
                Arrays.stream(kept).mapToLong(row -> times[row]).toArray(),
                Arrays.stream(kept).mapToDouble(row -> values[row]).toArray(),
                Arrays.stream(kept).map(row -> files[row]).toArray());
    }

    Readings withValues(IntToDoubleFunction valueOfRow) {
        return new Readings(
                times, IntStream.range(0, size()).mapToDouble(valueOfRow).toArray(), files);
    }
}
