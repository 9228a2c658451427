package org.brume.core.result;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.brume.core.gnss.GnssSystem;

/**
 * How a solution came about.
 *
 * @param excluded observations (one satellite at one epoch) that were not used
 * @param codeBiases the receiver's, in the ionosphere-free code, m: of each system against the one that the clock
 *     refers to (as {@code E}), and of each GLONASS channel against that system (as {@code R+3})
 * @param correlations mean coefficients between groups of parameters
 */
public record Diagnostics(
        double unitWeightSigma,
        Map<GnssSystem, Map<Exclusion, Integer>> excluded,
        Map<String, Double> codeBiases,
        List<ArcReport> arcs,
        Map<String, Double> correlations) {

    public Map<Exclusion, Integer> excludedInAll() {
        Map<Exclusion, Integer> sums = new EnumMap<>(Exclusion.class);
        for (Map<Exclusion, Integer> counts : excluded.values()) {
            counts.forEach((reason, count) -> sums.merge(reason, count, Integer::sum));
        }
        return sums;
    }
}
