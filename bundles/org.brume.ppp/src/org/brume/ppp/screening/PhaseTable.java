package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.brume.core.result.Exclusion;
import org.brume.ppp.model.FrequencyPair;
import org.jspecify.annotations.Nullable;

/**
 * The working table of one station-day: a row for each satellite and epoch that has both carriers and products,
 * ordered by epoch. The steps fill its columns and strike rows out, each with a reason.
 */
public final class PhaseTable {
    /** The receiver's time tags, s since midnight. */
    public final double[] times;
    /** The first row of each epoch, then the number of rows. */
    public final int[] firstRows;
    /** Per epoch; it rises where all arcs must end, at a power failure or a change of equipment. */
    public final int[] era;
    /** Per epoch: the receiver clock from code, m. */
    public final double[] clock;

    public final List<Link> links = new ArrayList<>();
    public final int[] epoch;
    /** Index into {@link #links}. */
    public final int[] link;
    /** Ionosphere-free, m. */
    public final double[] phase;
    /** Ionosphere-free, m. */
    public final double[] code;
    /** First phase minus second phase, m. */
    public final double[] geometryFree;
    /** The Melbourne-Wübbena combination, m. */
    public final double[] wideLane;
    /** The model without the receiver clock, m. */
    public final double[] computed;

    /** The whole cycles of wind-up in {@link #computed}. */
    public final int[] turns;
    /** m/s. */
    public final double[] rangeRate;

    public final double[] azimuth;
    public final double[] elevation;
    /** Rows at which the phase may have slipped since the satellite's previous row. */
    public final BitSet slips = new BitSet();
    /** Rows across which no arc goes on, however smooth the phase looks. */
    public final BitSet breaks = new BitSet();

    public final ExclusionCount excluded;

    private final @Nullable Exclusion[] exclusions;

    PhaseTable(double[] times, int[] firstRows, int[] era, ExclusionCount excluded) {
        this.excluded = excluded;
        this.times = times;
        this.firstRows = firstRows;
        this.era = era;
        clock = new double[times.length];
        int rows = firstRows[times.length];
        epoch = new int[rows];
        link = new int[rows];
        phase = new double[rows];
        code = new double[rows];
        geometryFree = new double[rows];
        wideLane = new double[rows];
        computed = new double[rows];
        turns = new int[rows];
        rangeRate = new double[rows];
        azimuth = new double[rows];
        elevation = new double[rows];
        exclusions = new @Nullable Exclusion[rows];
    }

    public int rowCount() {
        return epoch.length;
    }

    public Link linkOf(int row) {
        return links.get(link[row]);
    }

    public double timeOf(int row) {
        return times[epoch[row]];
    }

    /** The change of phase less model from an earlier row to a later one, m. */
    double misclosureStep(int row, int earlier) {
        return phase[row] - computed[row] - (phase[earlier] - computed[earlier]);
    }

    public boolean isUsed(int row) {
        return exclusions[row] == null;
    }

    /** Strikes a row out; its first reason stands. */
    public void exclude(int row, Exclusion reason) {
        if (isUsed(row)) {
            exclusions[row] = reason;
            excluded.add(linkOf(row).system(), reason, 1);
        }
    }

    public void excludeEpoch(int index, Exclusion reason) {
        for (int row = firstRows[index]; row < firstRows[index + 1]; row++) {
            exclude(row, reason);
        }
    }

    public int usedAt(int index) {
        int count = 0;
        for (int row = firstRows[index]; row < firstRows[index + 1]; row++) {
            count += isUsed(row) ? 1 : 0;
        }
        return count;
    }

    /** Adds a length (m) to each carrier's phase, in all their combinations. */
    void addToPhases(int row, double first, double second) {
        FrequencyPair carriers = linkOf(row).carriers();
        phase[row] += carriers.ionosphereFree(first, second);
        geometryFree[row] += first - second;
        wideLane[row] += carriers.wideLaneMean(first, second);
    }
}
