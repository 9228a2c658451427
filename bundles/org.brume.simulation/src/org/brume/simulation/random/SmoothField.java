package org.brume.simulation.random;

/**
 * An endless random surface with mean 0 and a standard deviation of 1: smooth steps between the nodes of a lattice.
 * It stores nothing, and stays within ±2.4.
 *
 * @param spacing of the lattice, m
 */
public record SmoothField(Seed seed, double spacing) {
    /** Uniform nodes have a third of its square as variance, of which the steps keep 26/35 along each axis. */
    private static final double AMPLITUDE = Math.sqrt(3) * 35 / 26;

    /** Rises from 0 to 1 as its argument does, with level ends. */
    public static double step(double fraction) {
        double bounded = Math.max(0, Math.min(1, fraction));
        return bounded * bounded * (3 - 2 * bounded);
    }

    /** The value at a point given in m. */
    public double at(double east, double north) {
        double x = east / spacing;
        double y = north / spacing;
        long column = (long) Math.floor(x);
        long row = (long) Math.floor(y);
        double eastward = step(x - column);
        double below = node(column, row) * (1 - eastward) + node(column + 1, row) * eastward;
        double above = node(column, row + 1) * (1 - eastward) + node(column + 1, row + 1) * eastward;
        return below + (above - below) * step(y - row);
    }

    private double node(long column, long row) {
        return seed.of((column << 32) + row).between(-AMPLITUDE, AMPLITUDE);
    }
}
