package org.brume.engine.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.math.Robust;
import org.brume.core.problem.Notes;
import org.brume.core.problem.Problem;
import org.brume.core.product.Clocks;
import org.brume.core.product.Orbits;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.ppp.orbit.ClockGrid;

/**
 * Picks a day's satellite clocks. Clocks absorb the errors of the orbits that they were estimated with, so the two must
 * be one product. The clocks inside the orbit file tell which that is, whatever the files are called.
 */
final class ClockChoice {
    /** m. Clocks of one product agree to their rounding, 0.3 mm; those of two centres differ by centimetres. */
    private static final double SAME_PRODUCT = 0.005;

    /** Files are looked into if they start up to so many days earlier: weekly ones exist. */
    private static final int LONGEST_FILE = 7;

    private static final String MODEL = "satellite clocks";

    /** @param disagreement with the orbit file's clocks, m; NaN if they have no epoch in common */
    private record Candidate(Loaded<Clocks> file, double interval, double disagreement) {
        boolean isForeign() {
            return disagreement > SAME_PRODUCT;
        }

        long first() {
            return file.content().times()[0];
        }

        long last() {
            return file.content().times()[file.content().times().length - 1];
        }

        boolean continues(Candidate other) {
            return interval == other.interval
                    && isForeign() == other.isForeign()
                    && file.content().agency().equals(other.file.content().agency())
                    && (first() >= other.last() || last() <= other.first());
        }
    }

    private ClockChoice() {}

    /** The files that start on the day; if none does, the latest that starts in the week before. */
    static List<InputFile> candidates(LocalDate day, List<InputFile> files) {
        for (int back = 0; back < LONGEST_FILE; back++) {
            List<InputFile> found = new ArrayList<>();
            for (InputFile file : files) {
                if (firstDay(file).equals(day.minusDays(back))) {
                    found.add(file);
                }
            }
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    static LocalDate firstDay(InputFile file) {
        return ((FileInfo.ClockInfo) file.info()).first().date();
    }

    static List<Clocks> choose(
            LocalDate day, List<Loaded<Clocks>> files, Loaded<Orbits> orbits, Provenance provenance) {
        List<Candidate> candidates = new ArrayList<>();
        for (Loaded<Clocks> file : files) {
            long[] times = file.content().times();
            if (!file.content().offsets().isEmpty()
                    && times.length > 1
                    && times[times.length - 1] > Epoch.startOf(day).nanos()) {
                candidates.add(new Candidate(
                        file,
                        Robust.interval(times),
                        disagreement(file.content(), orbits.content().clocks())));
            } else if (times.length == 0 || times[0] >= Epoch.startOf(day).nanos()) {
                provenance
                        .notes()
                        .warn(new Problem(
                                file.record().fileName(),
                                0,
                                "not used, as it has no series of clocks for the selected systems",
                                ""));
            }
        }
        if (candidates.isEmpty()) {
            Clocks clocks = orbits.content().clocks();
            describe(orbits.record().fileName(), Robust.interval(clocks.times()), provenance.notes());
            return List.of(clocks);
        }
        candidates.sort(Comparator.comparing(Candidate::isForeign)
                .thenComparingDouble(Candidate::interval)
                .thenComparingLong(candidate -> candidate.first() - candidate.last()));
        List<Candidate> chosen = new ArrayList<>();
        List<Clocks> clocks = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (chosen.stream().allMatch(candidate::continues)) {
                chosen.add(candidate);
                clocks.add(provenance.use(candidate.file()));
            }
        }
        Candidate best = chosen.get(0);
        describe(
                chosen.stream()
                        .map(candidate -> candidate.file().record().fileName())
                        .collect(Collectors.joining(", ")),
                best.interval(),
                provenance.notes());
        long last = chosen.stream().mapToLong(Candidate::last).max().orElseThrow();
        if (Epoch.startOf(day.plusDays(1)).secondsSince(new Epoch(last)) > 1.5 * best.interval()) {
            provenance
                    .notes()
                    .warn(
                            "the clocks in " + best.file().record().fileName() + " end at " + new Epoch(last)
                                    + ", before the day does",
                            "The file may be truncated; get it again.");
        }
        if (best.isForeign()) {
            provenance
                    .notes()
                    .warn(
                            "the clocks in " + best.file().record().fileName() + " differ by "
                                    + Math.round(1000 * best.disagreement()) + " mm from those in "
                                    + orbits.record().fileName() + ", so the two are not one product",
                            "Use orbits and clocks of one analysis centre and product line.");
        }
        return clocks;
    }

    private static void describe(String files, double interval, Notes notes) {
        notes.applied(MODEL, files + ", every " + Math.round(interval) + " s");
        if (ClockGrid.isSparse(interval)) {
            notes.warn(
                    "the satellite clocks are " + Math.round(interval)
                            + " s apart, so only observations at their epochs were used",
                    "Add a clock file at 30 s to use all epochs.");
        }
    }

    /** The median difference between two sets at their first common epoch, without the offset common to all, m. */
    private static double disagreement(Clocks clocks, Clocks inOrbits) {
        for (int i = 0; i < inOrbits.times().length; i++) {
            int index = Arrays.binarySearch(clocks.times(), inOrbits.times()[i]);
            if (index < 0) {
                continue;
            }
            double[] differences = new double[clocks.offsets().size()];
            int count = 0;
            for (Map.Entry<Satellite, double[]> entry : clocks.offsets().entrySet()) {
                double[] other = inOrbits.offsets().get(entry.getKey());
                if (other != null && !Double.isNaN(entry.getValue()[index] - other[i])) {
                    differences[count++] = Band.SPEED_OF_LIGHT * (entry.getValue()[index] - other[i]);
                }
            }
            double common = Robust.median(differences, count);
            for (int j = 0; j < count; j++) {
                differences[j] = Math.abs(differences[j] - common);
            }
            return Robust.median(differences, count);
        }
        return Double.NaN;
    }
}
