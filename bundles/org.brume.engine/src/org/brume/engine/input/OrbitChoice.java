package org.brume.engine.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;

/** Picks a day's orbit file, and those of the same analysis centre that carry it over the midnights. */
final class OrbitChoice {
    /** How far (s) beyond the day an interpolation can reach. */
    private static final double REACH = 3 * 3600;

    private static final int HOUR = 3600;

    private final Epoch start;
    private final List<InputFile> ranked = new ArrayList<>();

    OrbitChoice(LocalDate day, List<InputFile> orbits, List<InputFile> clocks) {
        start = Epoch.startOf(day);
        for (InputFile file : orbits) {
            if (last(file) > -REACH && first(file) < Epoch.SECONDS_PER_DAY + REACH) {
                ranked.add(file);
            }
        }
        ranked.sort(Comparator.comparingLong((InputFile file) -> -hoursCovered(file))
                .thenComparing(file ->
                        clocks.stream().noneMatch(clock -> clock.name().regionMatches(true, 0, file.name(), 0, 3)))
                .thenComparingInt(OrbitChoice::haste));
        if (ranked.isEmpty() || hoursCovered(ranked.get(0)) == 0) {
            throw new ProblemException(
                    "no orbits cover " + day + ": " + available(orbits),
                    "Add the SP3 file of that day to the inputs, and best those of its neighbours too.");
        }
    }

    /** The day's own file, then the neighbours. */
    List<InputFile> files() {
        InputFile own = ranked.get(0);
        List<InputFile> chosen = new ArrayList<>(List.of(own));
        double from = first(own);
        double to = last(own);
        for (InputFile file : ranked) {
            boolean reachesFurther = from > -REACH && first(file) < from - HOUR / 2.0
                    || to < Epoch.SECONDS_PER_DAY + REACH && last(file) > to + HOUR / 2.0;
            if (reachesFurther && info(file).agency().equals(info(own).agency())) {
                chosen.add(file);
                from = Math.min(from, first(file));
                to = Math.max(to, last(file));
            }
        }
        return chosen;
    }

    /** Warns if another file could have served as well. */
    void noteRivals(Notes notes) {
        if (ranked.size() > 1 && hoursCovered(ranked.get(1)) == hoursCovered(ranked.get(0))) {
            notes.warn(
                    "several orbit files cover this day; " + ranked.get(0).name() + " was used, not "
                            + ranked.get(1).name(),
                    "To choose, give only the products that you want.");
        }
    }

    /** 0 for final, 1 for rapid and 2 for ultra-rapid products, as far as IGS file names tell. */
    private static int haste(InputFile file) {
        String name = file.name().toUpperCase(Locale.ROOT);
        if (name.startsWith("ULT", 7) || name.startsWith("IGU")) {
            return 2;
        }
        return name.startsWith("RAP", 7) || name.startsWith("IGR") ? 1 : 0;
    }

    private static String available(List<InputFile> orbits) {
        if (orbits.isEmpty()) {
            return "the inputs hold no SP3 file";
        }
        SortedSet<LocalDate> days = new TreeSet<>();
        orbits.forEach(file -> days.add(info(file).first().date()));
        return days.size() == 1
                ? "the SP3 files are for " + days.first()
                : "the SP3 files are for other days, between " + days.first() + " and " + days.last();
    }

    private long hoursCovered(InputFile file) {
        return (long) Math.ceil(
                Math.max(0, Math.min(last(file), Epoch.SECONDS_PER_DAY) - Math.max(first(file), 0)) / HOUR);
    }

    /** s since the day's start, like {@link #last}. */
    private double first(InputFile file) {
        return info(file).first().secondsSince(start);
    }

    private double last(InputFile file) {
        return info(file).last().secondsSince(start);
    }

    private static FileInfo.OrbitInfo info(InputFile file) {
        return (FileInfo.OrbitInfo) file.info();
    }
}
