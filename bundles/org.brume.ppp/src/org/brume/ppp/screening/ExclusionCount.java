package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.ProblemException;
import org.brume.core.result.Exclusion;

/** Counts the observations that were left out, by system and reason. */
public final class ExclusionCount {
    private final int[][] counts = new int[GnssSystem.values().length][Exclusion.values().length];

    public void add(GnssSystem system, Exclusion reason, int count) {
        counts[system.ordinal()][reason.ordinal()] += count;
    }

    /** The systems and reasons that occurred. */
    public Map<GnssSystem, Map<Exclusion, Integer>> toMap() {
        Map<GnssSystem, Map<Exclusion, Integer>> map = new EnumMap<>(GnssSystem.class);
        for (GnssSystem system : GnssSystem.values()) {
            for (Exclusion reason : Exclusion.values()) {
                if (counts[system.ordinal()][reason.ordinal()] > 0) {
                    map.computeIfAbsent(system, key -> new EnumMap<>(Exclusion.class))
                            .put(reason, counts[system.ordinal()][reason.ordinal()]);
                }
            }
        }
        return map;
    }

    /** An error for too little being left, which says what became of the observations. */
    public ProblemException tooFewObservations(String purpose) {
        List<String> reasons = new ArrayList<>();
        boolean sparseClocks = false;
        for (Map.Entry<GnssSystem, Map<Exclusion, Integer>> system : toMap().entrySet()) {
            system.getValue()
                    .forEach((reason, count) ->
                            reasons.add(count + " " + system.getKey().label() + " " + reason.key()));
            sparseClocks |= system.getValue().containsKey(Exclusion.BETWEEN_CLOCK_RECORDS);
        }
        return new ProblemException(
                "too few observations are left to " + purpose
                        + (reasons.isEmpty() ? "" : " (left out: " + String.join(", ", reasons) + ")"),
                sparseClocks
                        ? "Add a clock file at 30 s."
                        : "Brume needs code and phase on two frequencies from at least four satellites, "
                                + "and orbits, clocks and satellite antennas for the same hours.");
    }
}
