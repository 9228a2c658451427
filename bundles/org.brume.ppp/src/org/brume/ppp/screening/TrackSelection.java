package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.problem.Notes;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.result.Exclusion;
import org.brume.ppp.model.PatternPair;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.orbit.SatelliteDay;
import org.brume.ppp.signal.GlonassChannels;
import org.brume.ppp.signal.Signals;

/** Decides which satellites can be used at all, and says which systems are dropped and why. */
public final class TrackSelection {
    /** A satellite that has signals and products. */
    record Usable(Track track, Signals signals, int channel, SatelliteDay satellite) {}

    final List<Usable> usable = new ArrayList<>();
    final ExclusionCount excluded = new ExclusionCount();

    private final Ephemeris ephemeris;
    private final GlonassChannels channels;
    private final Notes notes;
    private final List<Problem> droppedSystems = new ArrayList<>();

    /** @param navigation GLONASS channels from navigation files */
    public TrackSelection(
            Observations observations,
            Set<GnssSystem> systems,
            Ephemeris ephemeris,
            Map<Satellite, Integer> navigation,
            Notes notes) {
        this.ephemeris = ephemeris;
        this.notes = notes;
        channels = new GlonassChannels(observations, navigation, notes);
        for (GnssSystem system : GnssSystem.values()) {
            List<Track> tracks = observations.tracks().stream()
                    .filter(track -> track.satellite().system() == system)
                    .toList();
            if (!systems.contains(system)) {
                tracks.forEach(track -> excluded.add(system, Exclusion.SYSTEM_NOT_SELECTED, track.epochs().length));
            } else if (!tracks.isEmpty()) {
                select(system, tracks);
            }
        }
        if (usable.isEmpty() && !droppedSystems.isEmpty()) {
            throw new ProblemException(
                    droppedSystems.stream().map(Problem::cause).collect(Collectors.joining("; ")),
                    droppedSystems.get(0).remedy());
        }
        droppedSystems.forEach(notes::warn);
        notes.applied(
                "signals",
                usable.stream()
                        .map(track -> track.signals().toString())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining("; ")));
    }

    private void select(GnssSystem system, List<Track> tracks) {
        int before = usable.size();
        Map<Exclusion, List<Track>> lost = new EnumMap<>(Exclusion.class);
        for (Track track : tracks) {
            admit(track)
                    .ifPresent(reason -> lost.computeIfAbsent(reason, key -> new ArrayList<>())
                            .add(track));
        }
        boolean dropped = usable.size() == before;
        lost.forEach((reason, those) -> those.forEach(
                track -> excluded.add(system, dropped ? Exclusion.SYSTEM_DROPPED : reason, track.epochs().length)));
        if (dropped) {
            Problem why = explain(
                    Collections.max(
                            lost.keySet(),
                            Comparator.comparingInt(reason -> lost.get(reason).size())),
                    "its satellites");
            notes.skipped(system.label(), why.cause());
            droppedSystems.add(Problem.of(system.label() + " was not used: " + why.cause(), why.remedy()));
            return;
        }
        lost.forEach((reason, those) -> notes.skipped(system.label() + " satellites, " + reason.key(), names(those)));
        for (Exclusion reason : List.of(Exclusion.NO_SATELLITE_ANTENNA, Exclusion.UNKNOWN_CHANNEL)) {
            if (lost.containsKey(reason)) {
                notes.warn(explain(reason, names(lost.get(reason))));
            }
        }
    }

    private static String names(List<Track> tracks) {
        return tracks.stream().map(track -> track.satellite().toString()).collect(Collectors.joining(" "));
    }

    /** Adds the track to the usable ones, or returns why not. */
    private Optional<Exclusion> admit(Track track) {
        Optional<SatelliteDay> satellite = ephemeris.of(track.satellite());
        if (satellite.isEmpty()) {
            return Optional.of(Exclusion.NO_ORBIT);
        }
        if (!satellite.get().hasClock()) {
            return Optional.of(Exclusion.NO_CLOCK);
        }
        if (satellite.get().isGeostationary()) {
            return Optional.of(Exclusion.GEOSTATIONARY);
        }
        Optional<Signals> signals = Signals.choose(track);
        if (signals.isEmpty()) {
            return Optional.of(Exclusion.UNPAIRED);
        }
        Optional<SatelliteAntenna> antenna = satellite.get().antenna();
        if (antenna.isEmpty()
                || !PatternPair.covers(
                        antenna.get().patterns(),
                        signals.get().first(),
                        signals.get().second())) {
            return Optional.of(Exclusion.NO_SATELLITE_ANTENNA);
        }
        OptionalInt channel = channels.of(track, signals.get());
        channel.ifPresent(found -> usable.add(new Usable(track, signals.get(), found, satellite.get())));
        return channel.isEmpty() ? Optional.of(Exclusion.UNKNOWN_CHANNEL) : Optional.empty();
    }

    private static Problem explain(Exclusion reason, String satellites) {
        String products = "Use multi-GNSS products, or name the systems that you want with --set systems.";
        return switch (reason) {
            case NO_ORBIT -> Problem.of("there are no orbits for " + satellites, products);
            case NO_CLOCK -> Problem.of("there are no clocks for " + satellites, products);
            case NO_SATELLITE_ANTENNA ->
                Problem.of(
                        "no ANTEX file has a satellite antenna that is valid on this day for " + satellites,
                        "Add the IGS ANTEX file that belongs to the orbits and clocks, such as igs20.atx.");
            case UNKNOWN_CHANNEL ->
                Problem.of(
                        "the frequency channel is not known for " + satellites,
                        "Add a GLONASS navigation file of this day.");
            case GEOSTATIONARY -> Problem.of(satellites + " are geostationary", "");
            default -> Problem.of("code and phase on two frequencies are missing for " + satellites, "");
        };
    }
}
