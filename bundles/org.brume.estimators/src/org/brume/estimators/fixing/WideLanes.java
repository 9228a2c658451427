package org.brume.estimators.fixing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.brume.core.adjustment.Lanes;
import org.brume.core.gnss.Band;

/**
 * Fixes the wide lanes of arcs that share a receiver bias. That bias is their mean fraction, and is followed through
 * the day: it drifts with the temperature, by up to half a cycle.
 */
final class WideLanes {
    /** cycles; what the biases and code multipath add to any arc's sigma. */
    private static final double FLOOR = 0.06;

    /** s between two arcs' middles, at which one has half its say in the other's receiver bias. */
    private static final double REACH = 7200;

    /** An arc with its whole wide lane, up to a number common to the group. */
    record Fixed(Lanes lanes, long wideLane) {
        /** m. */
        double narrowLane() {
            return Band.SPEED_OF_LIGHT / (lanes.firstFrequency() + lanes.secondFrequency());
        }

        /** What turns the estimated ambiguity, in narrow-lane cycles, into that of the first carrier. */
        double offset() {
            return lanes.level() / narrowLane()
                    - wideLane * lanes.secondFrequency() / (lanes.firstFrequency() - lanes.secondFrequency());
        }
    }

    private WideLanes() {}

    /** The longest first. */
    static List<Fixed> fix(List<Lanes> group) {
        List<Fixed> fixed = new ArrayList<>();
        double receiverBias = 0;
        for (Lanes arc :
                group.stream().sorted(Comparator.comparingDouble(Lanes::middle)).toList()) {
            // Continuous with the previous arc's, so that no cycle is lost where the fraction passes a half.
            receiverBias += Rounding.fraction(meanFraction(group, arc.middle()) - receiverBias);
            if (Rounding.isSafe(arc.wideLane() - receiverBias, sigma(arc))) {
                fixed.add(new Fixed(arc, Math.round(arc.wideLane() - receiverBias)));
            }
        }
        fixed.sort(Comparator.comparingDouble(arc -> -arc.lanes().seconds()));
        return fixed;
    }

    static double meanFraction(List<Lanes> group, double time) {
        double sine = 0;
        double cosine = 0;
        for (Lanes arc : group) {
            double weight = 1 / (sigma(arc) * sigma(arc) * (1 + Math.pow((arc.middle() - time) / REACH, 4)));
            sine += weight * Math.sin(2 * Math.PI * Rounding.fraction(arc.wideLane()));
            cosine += weight * Math.cos(2 * Math.PI * Rounding.fraction(arc.wideLane()));
        }
        return Math.atan2(sine, cosine) / (2 * Math.PI);
    }

    private static double sigma(Lanes arc) {
        return Math.hypot(arc.wideLaneSigma(), FLOOR);
    }
}
