package org.brume.engine.process;

import java.io.IOException;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.brume.core.adjustment.Estimates;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.Notes;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.result.ArcReport;
import org.brume.core.result.Positioning;
import org.brume.core.result.StationDayResult;
import org.brume.engine.input.FileProblems;
import org.brume.engine.input.Provenance;
import org.brume.engine.output.ResultLayout;
import org.brume.engine.output.StationDayDraft;
import org.brume.engine.output.SummaryJson;
import org.brume.ppp.PrecisePositioning;
import org.brume.vapour.Air;

/** Takes one station-day from its files to its stored results. Whatever goes wrong ends this job alone. */
record StationDayJob(StationDay stationDay, Workshop workshop, SolvedDays solved) {

    Outcome run() {
        long started = System.nanoTime();
        try {
            Provenance provenance = new Provenance();
            return done(solveAndStore(provenance), provenance.notes(), (System.nanoTime() - started) / 1e9);
        } catch (ProblemException e) {
            return failed(e.problem(), e);
        } catch (IOException e) {
            return failed(
                    FileProblems.of(workshop.layout().stationDay(stationDay.station(), stationDay.day()), "written", e),
                    e);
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
        Recipe recipe = workshop.recipe(stationDay.station());
        SolvedDay own = solved.take(stationDay);
        provenance.include(own.provenance());
        ContributedModels models = new ContributedModels(recipe, stationDay, workshop.library(), provenance);
        Positioning positioning = own.positioning()
                .finish(
                        neighbour(-1, provenance).map(PrecisePositioning.Margins::evening),
                        neighbour(1, provenance).map(PrecisePositioning.Margins::morning),
                        models,
                        provenance.notes());

        List<Optional<Air>> air = models.air(positioning);
        StationDayResult result = new StationDayResult(
                stationDay.station(),
                stationDay.day(),
                positioning,
                recipe.retrieval().zenith(positioning.troposphere(), air),
                recipe.retrieval().slants(positioning.troposphere(), air, positioning.sightings()));
        warnOfNegativeVapour(result, provenance.notes());
        try (StationDayDraft draft = new StationDayDraft(workshop.layout(), stationDay.station(), stationDay.day())) {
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

    private Optional<PrecisePositioning.Margins> neighbour(int daysLater, Provenance provenance) {
        StationDay other = stationDay.plusDays(daysLater);
        Optional<SolvedDays.Neighbour> found =
                solved.neighbours(stationDay).contains(other) ? solved.asNeighbour(other) : Optional.empty();
        found.ifPresent(neighbour -> provenance.include(neighbour.inputs()));
        return found.map(SolvedDays.Neighbour::margins);
    }

    private Outcome done(StationDayResult result, Notes notes, double seconds) {
        Positioning positioning = result.positioning();
        BitSet reported = positioning.reported();
        return new Outcome.Done(
                stationDay,
                positioning.sightings().size(),
                positioning.residualRms(),
                fixedShare(positioning.diagnostics().arcs()),
                mean(positioning.troposphere().zenith().values(), reported),
                mean(result.zenith().vapour().values(), reported),
                mean(result.zenith().vapour().sigmas(), reported),
                notes.warnings(),
                seconds);
    }

    /** Of the long arcs that could be fixed: all but those of GLONASS. */
    private static double fixedShare(List<ArcReport> arcs) {

        return arcs.stream()
                .filter(arc -> arc.isLong() && arc.satellite().system() != GnssSystem.GLONASS)
                .mapToInt(arc -> arc.integers().isPresent() ? 1 : 0)
                .average()
                .orElse(0);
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
        boolean stale = Files.exists(workshop.layout()
                .stationDay(stationDay.station(), stationDay.day())
                .resolve(ResultLayout.SUMMARY));
        String remedy = stale
                ? (problem.remedy() + " The results of an earlier run were left in place.").strip()
                : problem.remedy();
        return new Outcome.Failed(
                stationDay,
                new ProblemException(new Problem(problem.file(), problem.line(), problem.cause(), remedy), origin));
    }
}
