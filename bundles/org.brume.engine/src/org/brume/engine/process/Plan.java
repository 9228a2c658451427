package org.brume.engine.process;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.brume.core.problem.ProblemException;
import org.brume.core.problem.Spelling;
import org.brume.core.time.Epoch;
import org.brume.engine.input.InputFile;
import org.brume.engine.input.Inventory;
import org.brume.formats.FileInfo;
import org.brume.formats.rinex.StationIds;

/**
 * Which observation files make up which station-days. A file's head does not always say where it ends, so the plan
 * first takes it for one day's, and is corrected once the file has been read.
 */
final class Plan {
    /** s. Files often reach a few epochs over midnight; so little does not make a station-day. */
    private static final double SPILL = 600;

    /** Days. A header that promises more is not believed before the file has been read. */
    private static final int LONGEST_PROMISE = 2;

    private final List<InputFile> files = new ArrayList<>();
    private final Map<Path, Epoch> ends = new ConcurrentHashMap<>();

    Plan(Inventory inventory, List<String> stations) {
        requireStations(inventory, stations);
        for (InputFile file : inventory.ofKind(FileInfo.ObservationInfo.class)) {
            if (stations.isEmpty()
                    || stations.stream()
                            .anyMatch(wanted ->
                                    StationIds.match(wanted, info(file).station()))) {
                files.add(file);
            }
        }
        files.sort(Comparator.comparing(file -> info(file).first()));
    }

    /** @throws ProblemException for a name that no observation file has, which is most likely mistyped */
    static void requireStations(Inventory inventory, Collection<String> names) {
        SortedSet<String> found = new TreeSet<>();
        inventory
                .ofKind(FileInfo.ObservationInfo.class)
                .forEach(file -> found.add(info(file).station()));
        for (String name : names) {
            if (found.stream().noneMatch(station -> StationIds.match(name, station))) {
                throw new ProblemException(
                        "the inputs hold no observations of the station " + name,
                        Spelling.nearest(name, found)
                                .map(nearest -> "Did you mean " + nearest + "?")
                                .orElse(""));
            }
        }
    }

    /** Records a file's true last epoch. Safe for threads. */
    void learnEnd(InputFile file, Epoch last) {
        ends.put(file.path(), last);
    }

    /** The station-days as far as they are known, each with its files in the order of their first epochs. */
    SortedMap<StationDay, List<InputFile>> stationDays() {
        SortedMap<StationDay, List<InputFile>> plan = new TreeMap<>();
        for (InputFile file : files) {
            String station = info(file).station();
            Epoch first = info(file).first();
            Epoch last = end(file);
            for (LocalDate day = first.date(); !day.isAfter(last.date()); day = day.plusDays(1)) {
                plan.computeIfAbsent(new StationDay(station, day), key -> new ArrayList<>())
                        .add(file);
            }
        }
        plan.entrySet()
                .removeIf(entry -> entry.getValue().stream()
                        .noneMatch(file -> belongsTo(file, entry.getKey().day())));
        return plan;
    }

    /** Whether a file has more of a day than a few epochs that spill over midnight. */
    boolean belongsTo(InputFile file, LocalDate day) {
        Epoch first = info(file).first();
        Epoch last = end(file);
        double spill = Math.min(SPILL, last.secondsSince(first) / 2);
        return !day.isBefore(first.plusSeconds(spill).date())
                && !day.isAfter(last.plusSeconds(-spill).date());
    }

    private Epoch end(InputFile file) {
        Epoch first = info(file).first();
        Epoch dayEnd =
                Epoch.startOf(first.plusSeconds(SPILL).date().plusDays(1)).plusSeconds(-1);
        Epoch promised = info(file)
                .last()
                .filter(last -> last.secondsSince(first) <= LONGEST_PROMISE * Epoch.SECONDS_PER_DAY)
                .orElse(dayEnd);
        Epoch known = ends.getOrDefault(file.path(), promised);
        return known.compareTo(first) < 0 ? first : known;
    }

    private static FileInfo.ObservationInfo info(InputFile file) {
        return (FileInfo.ObservationInfo) file.info();
    }
}
