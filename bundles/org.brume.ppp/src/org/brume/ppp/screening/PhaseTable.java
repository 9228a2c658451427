package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.brume.core.problem.ProblemException;
import org.brume.core.result.Exclusion;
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
    /** The model without the receiver clock, m. */
    public final double[] computed;

    /** m/s. */
    public final double[] rangeRate;

    public final double[] azimuth;
    public final double[] elevation;
    /** Rows at which the phase may have slipped since the satellite's previous row. */
    public final BitSet slips = new BitSet();

    private final @Nullable Exclusion[] exclusions;
    private final int[] excludedCounts = new int[Exclusion.values().length];

    PhaseTable(double[] times, int[] firstRows, int[] era) {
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
        computed = new double[rows];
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
            countExcluded(reason, 1);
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

    /** Counts observations that never became rows. */
    public void countExcluded(Exclusion reason, int count) {
        excludedCounts[reason.ordinal()] += count;
    }

    /** The reasons that occurred, with their counts. */
    public Map<Exclusion, Integer> excluded() {
        Map<Exclusion, Integer> counts = new EnumMap<>(Exclusion.class);
        for (Exclusion reason : Exclusion.values()) {
            if (excludedCounts[reason.ordinal()] > 0) {
                counts.put(reason, excludedCounts[reason.ordinal()]);
            }
        }
        return counts;
    }

    /** An error for a table with too little left, which says what became of the observations. */
    public ProblemException tooFewObservations(String purpose) {
        String reasons = excluded().entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().key())
                .collect(Collectors.joining(", "));
        if (excluded().containsKey(Exclusion.BETWEEN_CLOCK_RECORDS)) {
            return new ProblemException(
                    "too few observations lie at the epochs of the satellite clocks (left out: " + reasons + ")",
                    "Add a clock file at 30 s.");
        }
        return new ProblemException(
                "too few observations are left to " + purpose
                        + (reasons.isEmpty() ? "" : " (left out: " + reasons + ")"),
                "Brume needs code and phase on two frequencies from at least four satellites, "
                        + "and orbits, clocks and satellite antennas for the same hours.");
    }
}
