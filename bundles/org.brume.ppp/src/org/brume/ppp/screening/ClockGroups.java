package org.brume.ppp.screening;

import org.brume.core.gnss.GnssSystem;

/**
 * Which systems share a receiver clock. The offset between two systems is not constant: the receiver's delays move with
 * the temperature, and a product may hold each system's clocks to a reference of its own.
 */
public enum ClockGroups {
    /**
     * A clock for each system at each epoch. QZSS goes with GPS, whose signals it shares, as it has too few satellites.
     */
    SEPARATE,
    /** One clock, with constant biases between the systems. */
    COMMON;

    /** The number of an epoch's rows in each group, by {@link #of}. */
    public int[] sizes(PhaseTable table, int epoch) {
        int[] sizes = new int[GnssSystem.values().length];
        for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
            sizes[of(table, row)] += table.isUsed(row) ? 1 : 0;
        }
        return sizes;
    }

    public int of(PhaseTable table, int row) {
        GnssSystem system = table.linkOf(row).system();
        return this == COMMON || system == GnssSystem.QZSS ? 0 : system.ordinal();
    }
}
