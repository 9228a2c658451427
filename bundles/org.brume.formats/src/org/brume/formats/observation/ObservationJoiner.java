package org.brume.formats.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.formats.rinex.StationIds;

/** Makes one series of a station's files, cut to a window of time. */
public final class ObservationJoiner {
    /** Another part may fill a longer gap. Filling shorter ones would interleave files of different rates. */
    private static final long LONGEST_COVERED_GAP = 600 * Epoch.NANOS_PER_SECOND;

    private ObservationJoiner() {}

    /**
     * The epochs of the parts inside the window; there may be none. Where parts overlap, the earlier in the list is
     * used. The marker is that of the first part with an epoch in the window.
     *
     * @param parts at least one, all of one station
     */
    public static Observations join(
            List<Observations> parts, Epoch from, Epoch toExclusive, Consumer<Problem> warnings) {
        checkOneStation(parts);
        List<Observations> inside = new ArrayList<>();
        for (Observations part : parts) {
            if (firstAtOrAfter(part, from) < firstAtOrAfter(part, toExclusive)) {
                inside.add(part);
            }
        }
        if (inside.isEmpty()) {
            Observations first = parts.get(0);
            List<Setup> setups = List.of(first.setups().get(0));
            return new Observations(first.marker(), setups, new long[0], new BitSet(), List.of(), Map.of());
        }
        Observations first = inside.get(0);
        if (inside.size() == 1
                && firstAtOrAfter(first, from) == 0
                && firstAtOrAfter(first, toExclusive) == first.times().length) {
            return first;
        }
        var merger = new Merger();
        Map<Satellite, Integer> channels = new TreeMap<>();
        for (int i = 0; i < inside.size(); i++) {
            Observations part = inside.get(i);
            merger.add(Batch.of(part), choose(part, inside.subList(0, i), from, toExclusive, warnings));
            part.glonassChannels().forEach(channels::putIfAbsent);
        }
        return merger.merge().toObservations(first.marker(), Collections.unmodifiableMap(channels));
    }

    private static void checkOneStation(List<Observations> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("there are no observations to join");
        }
        String station = parts.get(0).marker().station();
        for (Observations part : parts) {
            String other = part.marker().station();
            if (!StationIds.match(station, other)) {
                throw new ProblemException(
                        "the observations of " + station + " and " + other + " cannot be joined",
                        "Check the marker names of the files.");
            }
            station = other.length() > station.length() ? other : station;
        }
    }

    /** The part's epochs inside the window that no earlier part covers. */
    private static BitSet choose(
            Observations part, List<Observations> earlier, Epoch from, Epoch toExclusive, Consumer<Problem> warnings) {
        long[] times = part.times();
        var chosen = new BitSet();
        var covered = new BitSet();
        int end = firstAtOrAfter(part, toExclusive);
        for (int i = firstAtOrAfter(part, from); i < end; i++) {
            (isCovered(times[i], earlier) ? covered : chosen).set(i);
        }
        // Neighbouring files often share the epoch between them, so only a run of epochs counts as an overlap.
        if (covered.intersects(covered.get(1, end))) {
            warnings.accept(Problem.of(
                    "the files of " + part.marker().station() + " overlap from "
                            + new Epoch(times[covered.nextSetBit(0)])
                            + " to " + new Epoch(times[covered.length() - 1]) + "; " + covered.cardinality()
                            + " epochs of the later file are left out",
                    "Give only one file for that time."));
        }
        return chosen;
    }

    private static boolean isCovered(long time, List<Observations> parts) {
        for (Observations part : parts) {
            long[] times = part.times();
            int found = Arrays.binarySearch(times, time);
            int next = -found - 1;
            if (found >= 0 || next > 0 && next < times.length && times[next] - times[next - 1] <= LONGEST_COVERED_GAP) {
                return true;
            }
        }
        return false;
    }

    private static int firstAtOrAfter(Observations part, Epoch time) {
        int found = Arrays.binarySearch(part.times(), time.nanos());
        return found >= 0 ? found : -found - 1;
    }
}
