package org.brume.engine.process;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.brume.core.problem.Progress;
import org.brume.engine.input.InputFile;
import org.brume.engine.input.Once;
import org.brume.engine.input.ProductLibrary;
import org.brume.engine.output.ResultLayout;

/** Runs the station-days of a plan in parallel, day by day, so that only a few days' products are in memory. */
final class Scheduler {
    private final Recipe recipe;
    private final Plan plan;
    private final ProductLibrary library;
    private final ResultLayout layout;
    private final Progress progress;
    private final Map<LocalDate, Integer> unfinished = new HashMap<>();
    private int done;
    private int total;

    Scheduler(Recipe recipe, Plan plan, ProductLibrary library, ResultLayout layout, Progress progress) {
        this.recipe = recipe;
        this.plan = plan;
        this.library = library;
        this.layout = layout;
        this.progress = progress;
    }

    /** Goes on until reading the files has brought no further day to light, nor a further file to a day. */
    List<Outcome> run(int jobs) {
        Map<StationDay, List<InputFile>> worked = new TreeMap<>();
        Map<StationDay, Outcome> outcomes = new TreeMap<>();
        ExecutorService workers = Executors.newFixedThreadPool(jobs);
        try {
            while (true) {
                SortedMap<StationDay, List<InputFile>> planned = plan.stationDays();
                // A header may have promised a day that its file does not reach.
                outcomes.values()
                        .removeIf(outcome ->
                                outcome instanceof Outcome.Failed && !planned.containsKey(outcome.stationDay()));
                planned.entrySet()
                        .removeIf(entry ->
                                worked.getOrDefault(entry.getKey(), List.of()).containsAll(entry.getValue()));
                if (planned.isEmpty()) {
                    return new ArrayList<>(outcomes.values());
                }
                worked.putAll(planned);
                for (Future<Outcome> future : submit(planned, workers)) {
                    Outcome outcome = Once.await(future);
                    outcomes.put(outcome.stationDay(), outcome);
                }
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private synchronized List<Future<Outcome>> submit(
            SortedMap<StationDay, List<InputFile>> planned, ExecutorService workers) {
        total += planned.size();
        progress.advance(done, total, "");
        List<Future<Outcome>> futures = new ArrayList<>();
        planned.forEach((stationDay, files) -> {
            if (unfinished.merge(stationDay.day(), 1, Integer::sum) == 1) {
                workers.execute(() -> library.readAhead(stationDay.day()));
            }
            StationDayJob job = new StationDayJob(stationDay, files, recipe, plan, library, layout);
            futures.add(workers.submit(() -> finish(job.run())));
        });
        return futures;
    }

    private synchronized Outcome finish(Outcome outcome) {
        LocalDate day = outcome.stationDay().day();
        if (unfinished.merge(day, -1, Integer::sum) == 0) {
            library.finish(day);
        }
        progress.advance(++done, total, outcome.stationDay() + (outcome instanceof Outcome.Failed ? " failed" : ""));
        return outcome;
    }
}
