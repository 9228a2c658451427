package org.brume.core.adjustment;

import org.brume.core.gnss.Satellite;

/**
 * What is needed to fix one arc's ambiguity to integers.
 *
 * @param ambiguity its index in the {@link ModelledObservations}
 * @param signals arcs with the same text share the receiver's biases, so their differences are whole cycles
 * @param middle of the arc, s since the day's start
 * @param seconds the arc's length
 * @param wideLane the mean Melbourne-Wübbena combination without the satellite's biases, cycles
 * @param level what was taken off the ionosphere-free phase to bring it to the code, m
 * @param firstFrequency Hz
 * @param secondFrequency Hz
 */
public record Lanes(
        int ambiguity,
        Satellite satellite,
        String signals,
        double middle,
        double seconds,
        double wideLane,
        double wideLaneSigma,
        double level,
        double firstFrequency,
        double secondFrequency) {}
