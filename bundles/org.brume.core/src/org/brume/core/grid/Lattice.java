package org.brume.core.grid;

import java.util.List;
import org.brume.core.geodesy.Geodetic;

/**
 * The nodes of a global grid with even steps, numbered from north to south with the longitude running faster.
 *
 * @param centred whether the nodes lie in the middles of their cells, not on the poles and the zero meridian
 */
public record Lattice(int rows, int columns, boolean centred) {
    /** VMF1: 2° of latitude by 2.5° of longitude. */
    public static final Lattice VMF1 = new Lattice(91, 144, false);

    public static final Lattice FIVE_DEGREES = new Lattice(36, 72, true);
    public static final Lattice ONE_DEGREE = new Lattice(180, 360, true);

    /** A node with its share of an interpolated value. */
    public record Corner(int node, double weight) {}

    public int size() {
        return rows * columns;
    }

    /** rad. */
    public double latitudeStep() {
        return Math.PI / (centred ? rows : rows - 1);
    }

    /** rad. */
    public double longitudeStep() {
        return 2 * Math.PI / columns;
    }

    /** rad. */
    public double latitude(int node) {
        int row = node / columns;
        return Math.PI / 2 - (row + margin()) * latitudeStep();
    }

    /** rad, from 0 to 2π. */
    public double longitude(int node) {
        return (node % columns + margin()) * longitudeStep();
    }

    /** The four nodes of a bilinear interpolation; poleward of the outermost row, the nearest node alone. */
    public List<Corner> around(Geodetic place) {
        double row = (Math.PI / 2 - place.latitude()) / latitudeStep() - margin();
        double column = place.longitude() / longitudeStep() - margin();
        if (row < 0 || row > rows - 1) {
            return List.of(new Corner(node(row < 0 ? 0 : rows - 1, (int) Math.round(column)), 1));
        }
        int north = Math.min((int) row, rows - 2);
        int west = (int) Math.floor(column);
        double southward = row - north;
        double eastward = column - west;
        return List.of(
                new Corner(node(north, west), (1 - southward) * (1 - eastward)),
                new Corner(node(north, west + 1), (1 - southward) * eastward),
                new Corner(node(north + 1, west), southward * (1 - eastward)),
                new Corner(node(north + 1, west + 1), southward * eastward));
    }

    /** The steps in degrees, such as "2.5x2", longitude first as in TU Wien's folders. */
    public String label() {
        return degrees(longitudeStep()) + "x" + degrees(latitudeStep());
    }

    private int node(int row, int column) {
        return row * columns + Math.floorMod(column, columns);
    }

    private double margin() {
        return centred ? 0.5 : 0;
    }

    private static String degrees(double angle) {
        long tenths = Math.round(10 * Math.toDegrees(angle));
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
