package org.brume.engine.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.problem.Progress;
import org.brume.core.product.StationCoordinate;
import org.brume.engine.input.FileProblems;
import org.brume.engine.input.InputFile;
import org.brume.engine.input.InputScanner;
import org.brume.engine.input.Inventory;
import org.brume.engine.input.ProductLibrary;
import org.brume.engine.output.AtomicFiles;
import org.brume.engine.output.ResultLayout;
import org.brume.engine.strategy.Strategies;
import org.brume.formats.FileInfo;
import org.brume.formats.rinex.StationIds;

/** The main job: from files and folders to stored water vapour. */
public final class Processor {
    private final Strategies strategies;

    public Processor(Strategies strategies) {
        this.strategies = strategies;
    }

    /**
     * Runs every station-day in the inputs. If none succeeds, nothing is written.
     *
     * @throws ProblemException if there is nothing to do, or the output folder cannot be written
     */
    public RunReport process(ProcessRequest request, Progress progress) {
        long started = System.nanoTime();
        Recipe recipe = Recipe.of(request.strategy(), strategies);
        Inventory inventory = InputScanner.scan(request.inputs(), request.output());
        requireObservations(inventory, request);
        Plan plan = new Plan(inventory, request.stations());
        ProcessRequest.Particulars particulars = request.particulars();
        Predicate<LocalDate> wanted =
                day -> !day.isBefore(particulars.firstDay()) && !day.isAfter(particulars.lastDay());
        if (plan.stationDays().keySet().stream().noneMatch(stationDay -> wanted.test(stationDay.day()))) {
            throw new ProblemException(
                    "the inputs hold no observations between the campaign's dates", "Check its keys from and to.");
        }
        Plan.requireStations(inventory, particulars.strategies().keySet());
        Plan.requireStations(
                inventory,
                particulars.coordinates().stream()
                        .map(StationCoordinate::station)
                        .toList());
        Map<String, Recipe> byStation = new TreeMap<>();
        particulars
                .strategies()
                .forEach((station, strategy) -> byStation.put(station, Recipe.of(strategy, strategies)));
        Set<GnssSystem> systems = EnumSet.copyOf(recipe.positioning().systems());
        byStation.values().forEach(own -> systems.addAll(own.positioning().systems()));
        ResultLayout layout = new ResultLayout(request.output());
        try {
            boolean existed = Files.exists(layout.root());
            Files.createDirectories(layout.root());
            Workshop workshop = new Workshop(
                    recipe, byStation, particulars.coordinates(), plan, new ProductLibrary(inventory, systems), layout);
            List<Outcome> outcomes = new Scheduler(workshop, wanted, progress).run(request.jobs());
            outcomes.sort(Comparator.comparing(outcome -> outcome.stationDay().station()));
            RunReport report = new RunReport(
                    List.copyOf(outcomes),
                    inventory.unreadable(),
                    ignored(inventory),
                    (System.nanoTime() - started) / 1e9);
            if (!report.done().isEmpty()) {
                AtomicFiles.write(layout.strategy(), recipe.text());
                AtomicFiles.write(layout.run(), RunJson.text(request, report));
            } else if (!existed && AtomicFiles.entries(layout.root()).isEmpty()) {
                Files.delete(layout.root());
            }
            return report;
        } catch (IOException e) {
            throw new ProblemException(FileProblems.of(layout.root(), "written", e), e);
        }
    }

    private static void requireObservations(Inventory inventory, ProcessRequest request) {
        if (!inventory.ofKind(FileInfo.ObservationInfo.class).isEmpty()) {
            return;
        }
        String inputs = request.inputs().stream().map(Path::toString).collect(Collectors.joining(", "));
        List<Problem> others = new ArrayList<>(inventory.unreadable());
        others.addAll(inventory.ignored());
        boolean empty = inventory.files().isEmpty() && others.isEmpty();
        StringBuilder remedy =
                new StringBuilder("Give RINEX observation files or their folder, with orbits and an ANTEX file.");
        others.stream().limit(10).forEach(problem -> remedy.append('\n').append(problem));
        throw new ProblemException(
                (empty
                                ? "found no observations, as there are no files in "
                                : "found no readable RINEX observations in ")
                        + inputs,
                remedy.toString());
    }

    /** With the weather files that belong to no station, which would otherwise go unused in silence. */
    private static List<Problem> ignored(Inventory inventory) {
        Set<String> stations = new HashSet<>();
        for (InputFile file : inventory.files()) {
            if (file.info() instanceof FileInfo.ObservationInfo info) {
                stations.add(info.station());
            }
        }
        List<Problem> ignored = new ArrayList<>();
        for (InputFile file : inventory.files()) {
            if (file.info() instanceof FileInfo.WeatherInfo info
                    && stations.stream().noneMatch(station -> StationIds.match(station, info.station()))) {
                ignored.add(new Problem(
                        file.path().toString(),
                        0,
                        "not used, as there are no observations of its station " + info.station(),
                        "Make the marker names agree."));
            }
        }
        ignored.addAll(inventory.ignored());
        return ignored;
    }
}
