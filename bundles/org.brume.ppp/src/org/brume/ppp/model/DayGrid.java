package org.brume.ppp.model;

import org.brume.core.time.Epoch;

/** The five-minute grid of a day, both midnights included, on which slowly changing terms are computed. */
public final class DayGrid {
    /** s. */
    public static final int STEP = 300;

    public static final int NODES = Epoch.SECONDS_PER_DAY / STEP + 1;

    private DayGrid() {}

    public static Epoch time(Epoch midnight, int node) {
        return midnight.plusSeconds((double) node * STEP);
    }
}
