package org.brume.core.adjustment;

import java.util.List;

/**
 * The outcome of fixing ambiguities.
 *
 * @param observations in which arcs with known differences share an ambiguity
 * @param fixed the arcs that take part in such a difference
 * @param doubts why groups of arcs stayed float, each as a clause
 */
public record Fixing(ModelledObservations observations, List<Integers> fixed, List<String> doubts) {
    /**
     * An arc's ambiguities less those of a reference arc, in whole cycles.
     *
     * @param ambiguity the arc's index before fixing, like {@code reference}
     * @param first on the first carrier
     */
    public record Integers(int ambiguity, int reference, long wideLane, long first) {}
}
