package org.brume.ppp;

import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.geodesy.Vector3;
import org.brume.core.observation.Setup;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.DayGrid;

/**
 * What a day hands to its neighbour across one midnight. It is small, so that long runs need no more memory.
 *
 * @param position of the marker in the day's own solution, m
 * @param setup at the midnight
 * @param troposphere total delays at the midnight, from this day alone
 * @param nearestEpoch the observed epoch next to the midnight, as {@link Epoch#nanos()}
 * @param observations the hours next to the midnight if windows overlap, and otherwise none
 * @param aprioriMarker with {@code aprioriDelay} (m, at the zenith at midnight): what their misclosures refer to
 */
public record Margin(
        Vector3 position,
        Setup setup,
        TroposphereState troposphere,
        long nearestEpoch,
        ModelledObservations observations,
        Vector3 aprioriMarker,
        double aprioriDelay) {
    /** @param node of the {@link DayGrid}: its first or its last */
    static Margin of(ModelledDay day, Solution solution, int node, PppSettings settings) {
        ModelledObservations all = day.adjustment().observations();
        long midnight = DayGrid.time(day.midnight(), node).nanos();
        long reach = settings.joining() == PppSettings.DayJoining.OVERLAP
                ? Math.round(settings.overlap()) * Epoch.NANOS_PER_SECOND
                : 0;
        double delay = day.troposphere().zenithDelay(node);
        return new Margin(
                day.position(solution),
                day.setupAt(node),
                (node == 0 ? solution.start() : solution.end()).plusZenith(delay),
                all.times()[node == 0 ? 0 : all.times().length - 1],
                Windows.cut(all, midnight - reach, midnight + reach),
                day.marker(),
                delay);
    }
}
