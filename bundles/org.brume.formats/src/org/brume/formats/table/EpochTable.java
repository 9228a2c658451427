package org.brume.formats.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.brume.core.time.Epoch;
import org.jspecify.annotations.Nullable;

/** Collects numbers by epoch and column, in any order of epochs. Cells without a value are NaN. */
public final class EpochTable {
    private final double[] @Nullable [] columns;
    private final Map<Long, Integer> rowByTime = new HashMap<>();
    private long[] times = new long[512];
    private int size;

    public EpochTable(int columnCount) {
        columns = new double[columnCount][];
    }

    /** The row of an epoch, which is added if it is new. */
    public int row(Epoch time) {
        Integer known = rowByTime.get(time.nanos());
        if (known != null) {
            return known;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
        }
        times[size] = time.nanos();
        rowByTime.put(time.nanos(), size);
        return size++;
    }

    /** Fills a cell, unless the value is NaN. False if the cell holds another value already, which it keeps. */
    public boolean put(int row, int column, double value) {
        if (Double.isNaN(value)) {
            return true;
        }
        double[] cells = columns[column];
        if (cells == null || row >= cells.length) {
            int filled = cells == null ? 0 : cells.length;
            cells = cells == null ? new double[times.length] : Arrays.copyOf(cells, times.length);
            Arrays.fill(cells, filled, cells.length, Double.NaN);
            columns[column] = cells;
        }
        if (Double.isNaN(cells[row])) {
            cells[row] = value;
        }
        return cells[row] == value;
    }

    public int size() {
        return size;
    }

    public boolean hasValues(int column) {
        return columns[column] != null;
    }

    /** The epochs in rising order. */
    public long[] times() {
        long[] rising = Arrays.copyOf(times, size);
        if (!isRising()) {
            Arrays.sort(rising);
        }
        return rising;
    }

    /** A column in the order of {@link #times()}. */
    public double[] column(int column) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        double[] cells = columns[column];
        if (cells != null && isRising()) {
            System.arraycopy(cells, 0, values, 0, Math.min(size, cells.length));
        } else if (cells != null) {
            long[] rising = times();
            for (int row = 0; row < Math.min(size, cells.length); row++) {
                values[Arrays.binarySearch(rising, times[row])] = cells[row];
            }
        }
        return values;
    }

    private boolean isRising() {
        for (int row = 1; row < size; row++) {
            if (times[row] < times[row - 1]) {
                return false;
            }
        }
        return true;
    }
}
