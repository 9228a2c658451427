package org.brume.engine.process;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.brume.core.adjustment.Estimates;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Observations;
import org.brume.core.problem.Notes;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.result.Positioning;
import org.brume.core.result.StationDayResult;
import org.brume.core.time.Epoch;
import org.brume.engine.input.DayProducts;
import org.brume.engine.input.FileProblems;
import org.brume.engine.input.InputFile;
import org.brume.engine.input.Loaded;
import org.brume.engine.input.ProductLibrary;
import org.brume.engine.input.Provenance;
import org.brume.engine.output.ResultLayout;
import org.brume.engine.output.StationDayDraft;
import org.brume.engine.output.SummaryJson;
import org.brume.formats.observation.ObservationFile;
import org.brume.formats.observation.ObservationJoiner;
import org.brume.formats.observation.ObservationReader;
import org.brume.ppp.PppInputs;
import org.brume.ppp.PrecisePositioning;
import org.brume.vapour.Air;

/** Takes one station-day from its files to its stored results. Whatever goes wrong ends this job alone. */
record StationDayJob(
        StationDay stationDay,
        List<InputFile> files,
        Recipe recipe,
        Plan plan,
        ProductLibrary library,
        ResultLayout layout) {

    Outcome run() {
        long started = System.nanoTime();
        try {
            Provenance provenance = new Provenance();
            return done(solveAndStore(provenance), provenance.notes(), (System.nanoTime() - started) / 1e9);
        } catch (ProblemException e) {
            return failed(e.problem(), e);
        } catch (IOException e) {
            return failed(FileProblems.of(layout.stationDay(stationDay.station(), stationDay.day()), "written", e), e);
        } catch (OutOfMemoryError e) {
            return failed(
                    Problem.of(
                            "Java ran out of memory",
                            "Use fewer --jobs, or give it more, as in BRUME_JAVA_OPTS=-Xmx8g."),
                    e);
        } catch (RuntimeException e) {
            return failed(
                    Problem.of("Brume has a fault of its own: " + e, "Please report it with the output of --debug."),
                    e);
        }
    }

    private StationDayResult solveAndStore(Provenance provenance) throws IOException {
        ObservationFile observed = readObservations(provenance);
        DayProducts products = library.of(stationDay.day());
        provenance.include(products.provenance());
        int undecoded =
                observed.skipped().values().stream().mapToInt(Integer::intValue).sum();
        PppInputs inputs = new PppInputs(
                observed.observations(),
                undecoded,
                products.ephemeris(),
                products.antennas(),
                products.oceanLoading(),
                products.earthRotation());
        ContributedModels models = new ContributedModels(recipe, stationDay, library, provenance);
        Positioning positioning = PrecisePositioning.solve(inputs, recipe.positioning(), models, provenance.notes());

        List<Optional<Air>> air = models.air(positioning);
        StationDayResult result = new StationDayResult(
                stationDay.station(),
                stationDay.day(),
                positioning,
                recipe.retrieval().zenith(positioning.troposphere(), air),
                recipe.retrieval().slants(positioning.troposphere(), air, positioning.sightings()));
        warnOfNegativeVapour(result, provenance.notes());
        try (StationDayDraft draft = new StationDayDraft(layout, stationDay.station(), stationDay.day())) {
            models.export(result, draft);
            draft.publish(SummaryJson.text(result, provenance, recipe.values(), draft.fileNames()));
        }
        return result;
    }

    private static void warnOfNegativeVapour(StationDayResult result, Notes notes) {
        Estimates wet = result.zenith().wetDelay();
        long count = result.positioning().reported().stream()
                .filter(i -> wet.values()[i] < -2 * wet.sigmas()[i])
                .count();
        if (count > 0) {
            notes.warn(
                    "the water vapour is below zero by more than twice its sigma at " + count
                            + " times, so the pressure is too high or the delay too low",
                    "Check the barometer and its height, and that the pressure is not reduced to sea level.");
        }
    }

    private ObservationFile readObservations(Provenance provenance) {
        List<Observations> parts = new ArrayList<>();
        Map<GnssSystem, Integer> skipped = new EnumMap<>(GnssSystem.class);
        for (InputFile file : files) {
            ObservationFile content;
            try {
                content = provenance.use(Loaded.read(
                        file,
                        "observations",
                        (source, warnings) -> ObservationReader.read(
                                source, recipe.positioning().systems(), warnings)));
            } catch (ProblemException e) {
                if (plan.belongsTo(file, stationDay.day())) {
                    throw e;
                }
                provenance.doWithout(e);
                continue;
            }
            long[] times = content.observations().times();
            plan.learnEnd(file, new Epoch(times[times.length - 1]));
            content.skipped().forEach((system, count) -> skipped.merge(system, count, Integer::sum));
            parts.add(content.observations());
            requireOneMarker(parts.get(0).marker(), content.observations().marker(), file);
        }
        Epoch midnight = Epoch.startOf(stationDay.day());
        Observations joined = ObservationJoiner.join(
                parts, midnight, midnight.plusSeconds(Epoch.SECONDS_PER_DAY), provenance.notes()::warn);
        return new ObservationFile(joined, skipped);
    }

    /** Four characters make the id, so two markers such as SITE1 and SITE2 can share one. */
    private void requireOneMarker(Marker first, Marker other, InputFile file) {
        String one = first.name().toUpperCase(Locale.ROOT);
        String two = other.name().toUpperCase(Locale.ROOT);
        if (!one.equals(two)
                && !(Math.min(one.length(), two.length()) <= 4 && (one.startsWith(two) || two.startsWith(one)))) {
            throw new ProblemException(new Problem(
                    file.path().toString(),
                    0,
                    "its marker \"" + other.name() + "\" and the marker \"" + first.name() + "\" of "
                            + files.get(0).name() + " both give the station id " + stationDay.station(),
                    "Make the marker names equal if it is one station, and their first four "
                            + "characters differ if not."));
        }
    }

    private Outcome done(StationDayResult result, Notes notes, double seconds) {
        Positioning positioning = result.positioning();
        BitSet reported = positioning.reported();
        return new Outcome.Done(
                stationDay,
                positioning.sightings().size(),
                positioning.residualRms(),
                mean(positioning.troposphere().zenith().values(), reported),
                mean(result.zenith().vapour().values(), reported),
                mean(result.zenith().vapour().sigmas(), reported),
                notes.warnings(),
                seconds);
    }

    private static double mean(double[] values, BitSet reported) {
        double sum = 0;
        int count = 0;
        for (int i = reported.nextSetBit(0); i >= 0; i = reported.nextSetBit(i + 1)) {
            if (!Double.isNaN(values[i])) {
                sum += values[i];
                count++;
            }
        }
        return sum / count;
    }

    private Outcome failed(Problem problem, Throwable origin) {
        boolean stale = Files.exists(
                layout.stationDay(stationDay.station(), stationDay.day()).resolve(ResultLayout.SUMMARY));
        String remedy = stale
                ? (problem.remedy() + " The results of an earlier run were left in place.").strip()
                : problem.remedy();
        return new Outcome.Failed(
                stationDay,
                new ProblemException(new Problem(problem.file(), problem.line(), problem.cause(), remedy), origin));
    }
}
