package org.brume.engine.process;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.brume.api.Estimator;
import org.brume.api.Exporter;
import org.brume.api.MappingFunction;
import org.brume.api.MeteoSource;
import org.brume.api.Parameters;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Fixing;
import org.brume.core.adjustment.Lanes;
import org.brume.core.adjustment.Solution;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.result.Positioning;
import org.brume.core.result.StationDayResult;
import org.brume.core.time.Epoch;
import org.brume.engine.extension.Contribution;
import org.brume.engine.input.ProductLibrary;
import org.brume.engine.input.Provenance;
import org.brume.engine.strategy.Chosen;
import org.brume.estimators.fixing.AmbiguityFixing;
import org.brume.meteo.CoarseGeoid;
import org.brume.ppp.PppModels;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.model.DayGrid;
import org.brume.vapour.Air;

/** Calls the strategy's contributions for one station-day, and notes each with its bundle and literature. */
final class ContributedModels implements PppModels {
    private final Recipe recipe;
    private final StationDay stationDay;
    private final ProductLibrary library;
    private final Provenance provenance;
    private final Notes notes;

    ContributedModels(Recipe recipe, StationDay stationDay, ProductLibrary library, Provenance provenance) {
        this.recipe = recipe;
        this.stationDay = stationDay;
        this.library = library;
        this.provenance = provenance;
        notes = provenance.notes();
    }

    @Override
    public AprioriTroposphere troposphere(Geodetic antenna) {
        StationContext context = context(antenna);
        WeatherChain chain = new WeatherChain(recipe.aprioriMeteo(), recipe.zenithModel(), context);
        Chosen<MappingFunction> mapping = mapping(context);
        MappingFunction function = mapping.contribution().instance();
        Guard guard = new Guard(mapping.contribution());
        AprioriTroposphere troposphere =
                new AprioriTroposphere(new double[DayGrid.NODES], new double[DayGrid.NODES], new ArrayList<>());
        Set<Contribution<MeteoSource>> sources = new LinkedHashSet<>();
        for (int node = 0; node < DayGrid.NODES; node++) {
            Epoch time = DayGrid.time(Epoch.startOf(stationDay.day()), node);
            WeatherChain.Sample sample = chain.at(time)
                    .orElseThrow(() -> new ProblemException(
                            "no source in aprioriMeteo has weather at " + time,
                            "End that list with a source that always has, such as gpt."));
            sources.add(sample.source());
            troposphere.hydrostatic()[node] = sample.delay().hydrostatic();
            troposphere.wet()[node] = sample.delay().wet();
            troposphere
                    .mappings()
                    .add(new GuardedMapping(
                            guard.call(() -> function.at(time, sample.estimate().weather(), context.of(mapping))),
                            guard));
        }
        notes.applied("zenith model", describe(recipe.zenithModel().contribution()));
        notes.applied("mapping function", describe(mapping.contribution()));
        notes.applied("a priori weather", describe(sources));
        return troposphere;
    }

    private Chosen<MappingFunction> mapping(StationContext context) {
        List<String> obstacles = new ArrayList<>();
        for (Chosen<MappingFunction> chosen : recipe.mapping()) {
            MappingFunction function = chosen.contribution().instance();
            Optional<String> obstacle =
                    new Guard(chosen.contribution()).call(() -> function.obstacle(context.of(chosen)));
            if (obstacle.isEmpty()) {
                return chosen;
            }
            notes.skipped("mapping function " + chosen.contribution().id(), obstacle.get());
            obstacles.add(chosen.contribution().id() + ": " + obstacle.get());
        }
        throw new ProblemException(
                "no mapping function has its data (" + String.join("; ", obstacles) + ")",
                "Add the files, or end the key mapping with gmf, which needs none.");
    }

    @Override
    public Solution solve(Adjustment adjustment, Geodetic antenna) {
        Chosen<Estimator> chosen = recipe.estimator();
        Estimator estimator = chosen.contribution().instance();
        Guard guard = new Guard(chosen.contribution());
        Solution solution =
                guard.call(() -> estimator.solve(adjustment, context(antenna).of(chosen)));
        SolutionCheck.check(solution, adjustment, guard);
        notes.applied("estimator", describe(chosen.contribution()));
        return solution;
    }

    @Override
    public Fixing fix(Adjustment adjustment, List<Lanes> arcs) {
        return AmbiguityFixing.fix(adjustment, arcs);
    }

    /** The weather at each time of the delays. */
    List<Optional<Air>> air(Positioning positioning) {
        StationContext context = context(positioning.antenna());
        WeatherChain chain = new WeatherChain(recipe.meteo(), recipe.zenithModel(), context);
        List<Optional<Air>> air = new ArrayList<>();
        Set<Contribution<MeteoSource>> sources = new LinkedHashSet<>();
        for (long time : positioning.troposphere().times()) {
            Optional<WeatherChain.Sample> sample = chain.at(new Epoch(time));
            sample.ifPresent(found -> sources.add(found.source()));
            air.add(sample.map(found ->
                    new Air(found.source().id(), found.estimate(), found.delay().hydrostatic())));
        }
        notes.applied("geoid", "that of GPT, " + Math.round(context.site().undulation()) + " m above the ellipsoid");
        if (!sources.isEmpty()) {
            notes.applied("weather", describe(sources));
            notes.applied("conversion to water vapour", recipe.conversion());
        }
        warnOfMissingPressure(air, positioning.reported());
        return air;
    }

    void export(StationDayResult result, Exporter.Folder folder) {
        for (Chosen<Exporter> chosen : recipe.exporters()) {
            Exporter exporter = chosen.contribution().instance();
            new Guard(chosen.contribution()).call(() -> {
                exporter.export(
                        result, folder, context(result.positioning().antenna()).of(chosen));
                return true;
            });
            notes.applied("exporter " + chosen.contribution().id(), describe(chosen.contribution()));
        }
    }

    private void warnOfMissingPressure(List<Optional<Air>> air, BitSet reported) {
        int missing = 0;
        int modelled = 0;
        for (int i = reported.nextSetBit(0); i >= 0; i = reported.nextSetBit(i + 1)) {
            missing += air.get(i).isEmpty() ? 1 : 0;
            modelled += air.get(i).isPresent() && !air.get(i).get().weather().pressureMeasured() ? 1 : 0;
        }
        int all = reported.cardinality();
        String remedy = "Add the station's RINEX meteo file to the inputs, and keep rinex in the key meteo.";
        if (missing > 0) {
            notes.warn(
                    "no weather source has a value at " + missing + " of " + all
                            + " times, so there is no water vapour there",
                    remedy);
        }
        if (modelled > 0) {
            String where = modelled == all ? "" : " at " + modelled + " of " + all + " times";
            notes.warn(
                    "no measured pressure went into the water vapour" + where
                            + "; a model stood in, and the sigma includes its error",
                    remedy);
        }
    }

    private StationContext context(Geodetic antenna) {
        Site site = new Site(stationDay.station(), antenna, CoarseGeoid.undulation(antenna));
        return new StationContext(site, stationDay.day(), Parameters.NONE, library, provenance);
    }

    private static String describe(Set<Contribution<MeteoSource>> sources) {
        return sources.stream().map(ContributedModels::describe).collect(Collectors.joining("; "));
    }

    private static String describe(Contribution<?> contribution) {
        return contribution.id() + " from " + contribution.bundle() + ": " + contribution.reference();
    }
}
