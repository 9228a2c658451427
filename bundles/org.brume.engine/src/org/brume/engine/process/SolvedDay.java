package org.brume.engine.process;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.engine.input.CoordinateChoice;
import org.brume.engine.input.DayProducts;
import org.brume.engine.input.InputFile;
import org.brume.engine.input.Loaded;
import org.brume.engine.input.ProductLibrary;
import org.brume.engine.input.Provenance;
import org.brume.formats.observation.ObservationFile;
import org.brume.formats.observation.ObservationJoiner;
import org.brume.formats.observation.ObservationReader;
import org.brume.ppp.PppInputs;
import org.brume.ppp.PppSettings;
import org.brume.ppp.PrecisePositioning;

/**
 * A station-day solved on its own, before its neighbours are heard.
 *
 * @param provenance not to be changed, since the neighbours read it too
 */
record SolvedDay(PrecisePositioning positioning, Provenance provenance) {
    static SolvedDay of(StationDay stationDay, List<InputFile> files, Workshop workshop) {
        Recipe recipe = workshop.recipe(stationDay.station());
        PppSettings settings = recipe.positioning();
        ProductLibrary library = workshop.library();
        LocalDate day = stationDay.day();
        Provenance provenance = new Provenance();
        ObservationFile observed = readObservations(stationDay, files, settings.systems(), workshop.plan(), provenance);
        DayProducts products = library.of(day);
        provenance.include(products.provenance());
        Observations observations = observed.observations();
        boolean needsChannels = observations.tracks().stream()
                .map(Track::satellite)
                .anyMatch(satellite -> satellite.system() == GnssSystem.GLONASS
                        && !observations.glonassChannels().containsKey(satellite));
        Optional<StationCoordinate> coordinate = settings.coordinateSigma().isEmpty()
                ? Optional.empty()
                : CoordinateChoice.nearest(workshop.coordinates(), stationDay.station(), day)
                        .or(() -> library.coordinate(stationDay.station(), day, provenance));
        if (settings.coordinateSigma().isEmpty()
                && CoordinateChoice.nearest(workshop.coordinates(), stationDay.station(), day)
                        .isPresent()) {
            provenance
                    .notes()
                    .warn(
                            "the campaign's coordinates were not used, as the position is free",
                            "Set the key coordinates to constrained or fixed.");
        }
        PppInputs inputs = new PppInputs(
                observations,
                observed.skipped(),
                products.ephemeris(),
                products.biases(),
                needsChannels ? library.glonassChannels(day, provenance) : Map.of(),
                products.antennas(),
                products.oceanLoading(),
                products.earthRotation(),
                coordinate);
        ContributedModels models = new ContributedModels(recipe, stationDay, library, provenance);
        return new SolvedDay(new PrecisePositioning(inputs, settings, models, provenance.notes()), provenance);
    }

    private static ObservationFile readObservations(
            StationDay stationDay, List<InputFile> files, Set<GnssSystem> systems, Plan plan, Provenance provenance) {
        List<Observations> parts = new ArrayList<>();
        Map<GnssSystem, Integer> skipped = new EnumMap<>(GnssSystem.class);
        for (InputFile file : files) {
            ObservationFile content;
            try {
                content = provenance.use(Loaded.read(
                        file, "observations", (source, warnings) -> ObservationReader.read(source, systems, warnings)));
            } catch (ProblemException e) {
                if (plan.belongsTo(file, stationDay.day())) {
                    throw e;
                }
                provenance.doWithout(e);
                continue;
            }
            long[] times = content.observations().times();
            plan.learnEnd(file, new Epoch(times[times.length - 1]));
            if (plan.belongsTo(file, stationDay.day())) {
                content.skipped().forEach((system, count) -> skipped.merge(system, count, Integer::sum));
            }
            parts.add(content.observations());
            requireOneMarker(parts.get(0).marker(), content.observations().marker(), file);
        }
        Epoch midnight = Epoch.startOf(stationDay.day());
        return new ObservationFile(
                ObservationJoiner.join(
                        parts, midnight, midnight.plusSeconds(Epoch.SECONDS_PER_DAY), provenance.notes()::warn),
                skipped);
    }

    /** Four characters make the id, so two markers such as SITE1 and SITE2 can share one. */
    private static void requireOneMarker(Marker first, Marker other, InputFile file) {
        String one = first.name().toUpperCase(Locale.ROOT);
        String two = other.name().toUpperCase(Locale.ROOT);
        if (!one.equals(two)
                && !(Math.min(one.length(), two.length()) <= 4 && (one.startsWith(two) || two.startsWith(one)))) {
            throw new ProblemException(new Problem(
                    file.path().toString(),
                    0,
                    "its marker \"" + other.name() + "\" and another file's \"" + first.name()
                            + "\" both give the station id " + first.station(),
                    "Make the marker names equal if it is one station, and their first four "
                            + "characters differ if not."));
        }
    }
}
