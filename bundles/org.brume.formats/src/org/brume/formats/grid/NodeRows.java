package org.brume.formats.grid;

import java.util.Locale;
import org.brume.core.grid.Lattice;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;

/** A cursor over rows that start with a latitude and a longitude. It holds them to the order of a lattice. */
final class NodeRows {
    /** rad; the files give tenths of a degree. */
    private static final double TOLERANCE = 1e-5;

    private final Lines lines;
    private final Words words;
    private final Lattice lattice;
    private final int columns;

    NodeRows(Lines lines, Lattice lattice, int columns) {
        this.lines = lines;
        this.words = new Words(lines);
        this.lattice = lattice;
        this.columns = columns;
    }

    /** Moves to the next row, which must be that of this node. */
    void advanceTo(int node) {
        if (!nextRow()) {
            throw lines.error(
                    "the file is truncated: it ends after " + node + " of " + lattice.size() + " nodes",
                    "Get the file again from its source.");
        }
        if (words.split(0) != columns) {
            throw lines.error("the row has " + words.count() + " values instead of " + columns);
        }
        int last = columns - 1;
        if (!lines.isTerminated() && words.decimalPlaces(last) < words.decimalPlaces(last - 1)) {
            throw lines.error("the last value is cut short");
        }
        double north = Math.toRadians(words.decimal(0, "the latitude")) - lattice.latitude(node);
        double east = Math.toRadians(words.decimal(1, "the longitude")) - lattice.longitude(node);
        // GPT counts the western longitudes as negative.
        if (Math.abs(north) > TOLERANCE || Math.min(Math.abs(east), Math.abs(east + 2 * Math.PI)) > TOLERANCE) {
            throw lines.error(String.format(
                    Locale.ROOT,
                    "the row is not that of latitude %.1f and longitude %.1f, which comes next in the grid",
                    Math.toDegrees(lattice.latitude(node)),
                    Math.toDegrees(lattice.longitude(node))));
        }
    }

    /** A value of the current row, which must lie within bounds. */
    double value(int column, String what, double lowest, double highest) {
        double value = words.decimal(column, what);
        if (value < lowest || value > highest) {
            throw lines.error(what + " is impossible: " + words.text(column));
        }
        return value;
    }

    void expectEnd() {
        if (nextRow()) {
            throw lines.error("more follows the last node of the grid", "Give each grid as a file of its own.");
        }
    }

    private boolean nextRow() {
        while (lines.next()) {
            if (!lines.isBlank()) {
                return true;
            }
        }
        return false;
    }
}
