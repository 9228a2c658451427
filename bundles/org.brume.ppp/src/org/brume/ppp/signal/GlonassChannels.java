package org.brume.ppp.signal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.math.Robust;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.problem.Notes;

/**
 * Finds each GLONASS satellite's frequency channel: in the header, in a navigation file, or in the observations. Those
 * also check the other two, since slots change their channel and headers are not always kept up.
 */
public final class GlonassChannels {
    /** The change of range (m) over which a wavelength is measured; a channel then makes 3.5 m. */
    private static final double BASELINE = 10_000;
    /** s; longer steps are likely to span a slip. */
    private static final double LONGEST_STEP = 900;

    private static final int FEWEST_STEPS = 5;
    /** How far from a whole channel the median may lie, and how uncertain it may be. */
    private static final double TOLERANCE = 0.2;

    private static final int LOWEST = -7;
    private static final int HIGHEST = 13;

    private final Observations observations;
    private final Map<Satellite, Integer> navigation;
    private final Notes notes;
    private final Map<String, Integer> origins = new LinkedHashMap<>();

    public GlonassChannels(Observations observations, Map<Satellite, Integer> navigation, Notes notes) {
        this.observations = observations;
        this.navigation = navigation;
        this.notes = notes;
    }

    /** Empty if it cannot be told; 0 for other systems. */
    public OptionalInt of(Track track, Signals signals) {
        Satellite satellite = track.satellite();
        if (satellite.system() != GnssSystem.GLONASS) {
            return OptionalInt.of(0);
        }
        OptionalInt observed = observed(track, signals);
        boolean inHeader = observations.glonassChannels().containsKey(satellite);
        Map<Satellite, Integer> stated = inHeader ? observations.glonassChannels() : navigation;
        if (stated.containsKey(satellite)) {
            int channel = stated.get(satellite);
            String origin = inHeader ? "the header" : "a navigation file";
            if (observed.orElse(channel) == channel) {
                count(origin);
                return OptionalInt.of(channel);
            }
            notes.warn(
                    origin + " gives " + satellite + " the channel " + channel + ", but its phases are on "
                            + observed.getAsInt() + ", which was used",
                    "");
        }
        observed.ifPresent(channel -> count("the observations"));
        return observed;
    }

    private void count(String origin) {
        origins.merge(origin, 1, Integer::sum);
        notes.applied(
                "GLONASS channels",
                origins.entrySet().stream()
                        .map(entry -> entry.getValue() + " from " + entry.getKey())
                        .collect(Collectors.joining(", ")));
    }

    /** The first carrier's frequency is the cycles that it counts while the code grows by a light-second. */
    private OptionalInt observed(Track track, Signals signals) {
        double base = signals.first().frequency(0);
        double spacing = signals.first().frequency(1) - base;
        double[] channels = new double[track.epochs().length];
        int count = 0;
        int from = -1;
        for (int i = 0; i < channels.length; i++) {
            if (!signals.isComplete(i)) {
                continue;
            }
            if (from < 0
                    || (observations.times()[track.epochs()[i]] - observations.times()[track.epochs()[from]]) / 1e9
                            > LONGEST_STEP) {
                from = i;
            }
            double range = signals.value(2, i) - signals.value(2, from);
            if (Math.abs(range) >= BASELINE) {
                channels[count++] =
                        (Band.SPEED_OF_LIGHT * (signals.value(0, i) - signals.value(0, from)) / range - base) / spacing;
                from = i;
            }
        }
        double median = Robust.median(channels, count);
        long channel = Math.round(median);
        boolean clear = count >= FEWEST_STEPS
                && Math.abs(median - channel) < TOLERANCE
                && (channels[3 * count / 4] - channels[count / 4]) / Math.sqrt(count) < TOLERANCE;
        return clear && channel >= LOWEST && channel <= HIGHEST ? OptionalInt.of((int) channel) : OptionalInt.empty();
    }
}
