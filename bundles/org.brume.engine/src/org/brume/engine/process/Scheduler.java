package org.brume.engine.process;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.brume.core.problem.Progress;
import org.brume.engine.input.InputFile;
import org.brume.engine.input.Once;

/** Runs the station-days of a plan in parallel, day by day, so that only a few days are in memory. */
final class Scheduler {
    private final Workshop workshop;
    private final Predicate<LocalDate> wanted;
    private final Progress progress;
    private final SortedMap<LocalDate, Integer> unfinished = new TreeMap<>();
    /** The files, its neighbours' too, with which each station-day was last worked. */
    private final Map<StationDay, List<Set<InputFile>>> worked = new TreeMap<>();

    private int done;
    private int total;

    /** @param wanted the days to give results for; the others can still serve as neighbours */
    Scheduler(Workshop workshop, Predicate<LocalDate> wanted, Progress progress) {
        this.workshop = workshop;
        this.wanted = wanted;
        this.progress = progress;
    }

    /** Goes on until reading the files has brought no further day to light, nor a further file to a day. */
    List<Outcome> run(int jobs) {
        Map<StationDay, Outcome> outcomes = new TreeMap<>();
        ExecutorService workers = Executors.newFixedThreadPool(jobs);
        try {
            while (true) {
                SortedMap<StationDay, List<InputFile>> planned = workshop.plan().stationDays();
                // A header may have promised a day that its file does not reach.
                outcomes.values()
                        .removeIf(outcome ->
                                outcome instanceof Outcome.Failed && !planned.containsKey(outcome.stationDay()));
                SolvedDays solved = new SolvedDays(planned, workshop);
                List<StationDay> due = new ArrayList<>();
                for (StationDay stationDay : planned.keySet()) {
                    if (wanted.test(stationDay.day()) && hasNewFiles(stationDay, planned, solved)) {
                        due.add(stationDay);
                    }
                }
                if (due.isEmpty()) {
                    return new ArrayList<>(outcomes.values());
                }
                for (Future<Outcome> future : submit(due, solved, workers)) {
                    Outcome outcome = Once.await(future);
                    outcomes.put(outcome.stationDay(), outcome);
                }
            }
        } finally {
            workers.shutdownNow();
        }
    }

    /** Whether the day or a neighbour has a file that it lacked when the day was last worked; records them. */
    private boolean hasNewFiles(StationDay stationDay, Map<StationDay, List<InputFile>> planned, SolvedDays solved) {
        List<Set<InputFile>> known =
                worked.computeIfAbsent(stationDay, key -> List.of(identitySet(), identitySet(), identitySet()));
        boolean changed = known.get(1).addAll(planned.get(stationDay));
        for (StationDay neighbour : solved.neighbours(stationDay)) {
            changed |= known.get(neighbour.day().isBefore(stationDay.day()) ? 0 : 2)
                    .addAll(planned.get(neighbour));
        }
        return changed;
    }

    private static Set<InputFile> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>(2));
    }

    private synchronized List<Future<Outcome>> submit(
            List<StationDay> due, SolvedDays solved, ExecutorService workers) {
        total += due.size();
        progress.advance(done, total, "");
        List<Future<Outcome>> futures = new ArrayList<>();
        for (StationDay stationDay : due) {
            if (unfinished.merge(stationDay.day(), 1, Integer::sum) == 1) {
                workers.execute(() -> workshop.library().readAhead(stationDay.day()));
            }
            futures.add(workers.submit(() -> finish(new StationDayJob(stationDay, workshop, solved).run(), solved)));
        }
        return futures;
    }

    private synchronized Outcome finish(Outcome outcome, SolvedDays solved) {
        unfinished.merge(outcome.stationDay().day(), -1, Integer::sum);
        if (unfinished.values().removeIf(count -> count == 0) && !unfinished.isEmpty()) {
            workshop.library().releaseFor(unfinished.firstKey());
            solved.releaseFor(unfinished.firstKey());
        }
        progress.advance(++done, total, outcome.stationDay() + (outcome instanceof Outcome.Failed ? " failed" : ""));
        return outcome;
    }
}
