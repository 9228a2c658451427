package org.brume.formats.observation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Track;
import org.brume.formats.text.Lines;
import org.jspecify.annotations.Nullable;

/** The growing columns of one satellite. A row exists from its first value on. */
final class TrackBuilder {
    private static final int FIRST_CAPACITY = 256;

    private static final class Column {
        private double[] values = new double[0];
        private byte[] lossOfLock = new byte[0];

        void resize(int capacity) {
            int old = values.length;
            values = Arrays.copyOf(values, capacity);
            lossOfLock = Arrays.copyOf(lossOfLock, capacity);
            Arrays.fill(values, Math.min(old, capacity), capacity, Double.NaN);
        }
    }

    private final Satellite satellite;
    private final Lines lines;
    private final Map<String, Column> columns = new TreeMap<>();
    private Layout layout = new Layout(new String[0], new double[0]);
    private boolean[] decoded = new boolean[0];
    private double[] divisors = new double[0];
    private @Nullable Column[] byField = new @Nullable Column[0];
    private int[] epochs = new int[FIRST_CAPACITY];
    private int size;
    private int epoch;
    private int row;

    TrackBuilder(Satellite satellite, Lines lines) {
        this.satellite = satellite;
        this.lines = lines;
    }

    /** Prepares for the values of an epoch, which is later than all before. */
    void startRow(int epochIndex, Layout current) {
        if (current != layout) {
            layout = current;
            divisors = current.divisors();
            byField = new @Nullable Column[divisors.length];
            decoded = new boolean[divisors.length];
            for (int field = 0; field < decoded.length; field++) {
                decoded[field] = !type(field).isEmpty();
            }
        }
        if (size == epochs.length) {
            epochs = Arrays.copyOf(epochs, 2 * size);
            for (Column column : columns.values()) {
                column.resize(epochs.length);
            }
        }
        epoch = epochIndex;
        row = size;
    }

    Satellite satellite() {
        return satellite;
    }

    int fieldCount() {
        return decoded.length;
    }

    boolean isDecoded(int field) {
        return decoded[field];
    }

    String type(int field) {
        return layout.types()[field];
    }

    /** Takes a field as the file has it: its digits, where zero means missing, and the character after them. */
    void set(int field, long thousandths, byte indicator) {
        if (thousandths == 0) {
            return;
        }
        if (indicator != ' ' && (indicator < '0' || indicator > '9')) {
            throw lines.error("the loss-of-lock indicator of " + satellite + " " + type(field) + " is not a digit");
        }
        Column column = byField[field];
        if (column == null) {
            column = columnOf(type(field));
            byField[field] = column;
        }
        // Of a type that is listed twice, the first value counts.
        if (Double.isNaN(column.values[row])) {
            column.values[row] = thousandths / divisors[field];
            column.lossOfLock[row] = (byte) (indicator & 7);
        }
        epochs[row] = epoch;
        size = row + 1;
    }

    private Column columnOf(String type) {
        Column column = columns.get(type);
        if (column == null) {
            column = new Column();
            column.resize(epochs.length);
            columns.put(type, column);
        }
        return column;
    }

    boolean hasRowAt(int epochIndex) {
        return size > 0 && epochs[size - 1] == epochIndex;
    }

    /** Takes back the latest row, if it is of this epoch. */
    void discard(int epochIndex) {
        if (hasRowAt(epochIndex)) {
            size--;
            for (Column column : columns.values()) {
                column.values[size] = Double.NaN;
                column.lossOfLock[size] = 0;
            }
        }
    }

    Track build() {
        Map<String, Measurements> measurements = new TreeMap<>();
        for (Map.Entry<String, Column> entry : columns.entrySet()) {
            Column column = entry.getValue();
            column.resize(size);
            if (hasValue(column.values)) {
                measurements.put(entry.getKey(), new Measurements(column.values, column.lossOfLock));
            }
        }
        return new Track(satellite, Arrays.copyOf(epochs, size), Collections.unmodifiableMap(measurements));
    }

    private static boolean hasValue(double[] values) {
        for (double value : values) {
            if (!Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }
}
