package org.brume.estimators.fixing;

import java.util.ArrayList;
import java.util.List;
import org.brume.core.adjustment.Lanes;
import org.brume.core.gnss.Band;

/** Fixes the wide lanes of arcs that share a receiver bias, which is found as their mean fraction. */
final class WideLanes {
    /** cycles; what the biases and code multipath add to any arc's sigma. */
    private static final double FLOOR = 0.06;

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

    static List<Fixed> fix(List<Lanes> group) {
        double sine = 0;
        double cosine = 0;
        for (Lanes arc : group) {
            double weight = 1 / (sigma(arc) * sigma(arc));
            sine += weight * Math.sin(2 * Math.PI * Rounding.fraction(arc.wideLane()));
            cosine += weight * Math.cos(2 * Math.PI * Rounding.fraction(arc.wideLane()));
        }
        double receiverBias = Math.atan2(sine, cosine) / (2 * Math.PI);
        List<Fixed> fixed = new ArrayList<>();
        for (Lanes arc : group) {
            if (Rounding.isSafe(arc.wideLane() - receiverBias, sigma(arc))) {
                fixed.add(new Fixed(arc, Math.round(arc.wideLane() - receiverBias)));
            }
        }
        return fixed;
    }

    private static double sigma(Lanes arc) {
        return Math.hypot(arc.wideLaneSigma(), FLOOR);
    }
}
