package org.brume.engine.process;

import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.brume.core.problem.ProblemException;
import org.brume.engine.input.InputFile;
import org.brume.engine.input.InputRecord;
import org.brume.ppp.PppSettings;
import org.brume.ppp.PrecisePositioning;
import org.jspecify.annotations.Nullable;

/**
 * Solves each station-day once, whether its own job or a neighbour's asks first. A day that waits for its job is held
 * softly, and is solved again, to the same result, if Java needed the memory. Safe for threads.
 */
final class SolvedDays {
    /** What a day's neighbours need of it, with the files that went into that. */
    record Neighbour(PrecisePositioning.Margins margins, List<InputRecord> inputs) {}

    private final SortedMap<StationDay, List<InputFile>> plan;
    private final Workshop workshop;
    private final Map<StationDay, Entry> entries = new ConcurrentHashMap<>();

    private final class Entry {
        private final StationDay stationDay;
        private SoftReference<@Nullable SolvedDay> waiting = new SoftReference<>(null);
        private Optional<Neighbour> neighbour = Optional.empty();
        private boolean tried;

        Entry(StationDay stationDay) {
            this.stationDay = stationDay;
        }

        synchronized SolvedDay take() {
            SolvedDay solved = waiting.get();
            waiting.clear();
            return solved == null ? solve() : solved;
        }

        synchronized Optional<Neighbour> asNeighbour() {
            if (!tried) {
                try {
                    waiting = new SoftReference<>(solve());
                } catch (RuntimeException e) {
                    // The day's own job meets the same failure, and reports it.
                    return Optional.empty();
                }
            }
            return neighbour;
        }

        private SolvedDay solve() {
            tried = true;
            SolvedDay solved = SolvedDay.of(stationDay, plan.get(stationDay), workshop);
            if (!neighbours(stationDay).isEmpty()) {
                try {
                    neighbour = Optional.of(new Neighbour(
                            solved.positioning().margins(), solved.provenance().inputs()));
                } catch (ProblemException implausibleAlone) {
                    neighbour = Optional.empty();
                }
            }
            return solved;
        }
    }

    SolvedDays(SortedMap<StationDay, List<InputFile>> plan, Workshop workshop) {
        this.plan = plan;
        this.workshop = workshop;
    }

    /** The planned days that a station-day is joined with. */
    List<StationDay> neighbours(StationDay stationDay) {
        if (workshop.recipe(stationDay.station()).positioning().joining() == PppSettings.DayJoining.NONE) {
            return List.of();
        }
        return Stream.of(stationDay.plusDays(-1), stationDay.plusDays(1))
                .filter(plan::containsKey)
                .toList();
    }

    /** For the day's own job, which asks once. */
    SolvedDay take(StationDay stationDay) {
        return entries.computeIfAbsent(stationDay, Entry::new).take();
    }

    /** Empty if the day has no solution that can be trusted. */
    Optional<Neighbour> asNeighbour(StationDay stationDay) {
        return entries.computeIfAbsent(stationDay, Entry::new).asNeighbour();
    }

    /** Frees the days that no job from this day on asks for. */
    void releaseFor(LocalDate day) {
        entries.keySet().removeIf(stationDay -> stationDay.day().isBefore(day.minusDays(1)));
    }
}
