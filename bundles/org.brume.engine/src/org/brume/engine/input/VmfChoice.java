package org.brume.engine.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.brume.core.grid.Lattice;
import org.brume.core.grid.Orography;
import org.brume.core.grid.VmfDay;
import org.brume.core.grid.VmfDelays;
import org.brume.core.grid.VmfGrid;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo.GridInfo;
import org.brume.formats.FileInfo.GridInfo.Kind;

/** Picks a day's VMF grids: those of the finest lattice that has all four epochs. It warns of what it cannot use. */
final class VmfChoice {
    private static final int EPOCHS_A_DAY = 4;
    private static final int HOURS_APART = 6;

    private final LocalDate day;
    private final Provenance provenance;

    /** The day's own, and the next midnight. */
    private final List<Epoch> epochs = new ArrayList<>();

    VmfChoice(LocalDate day, Provenance provenance) {
        this.day = day;
        this.provenance = provenance;
        for (int epoch = 0; epoch <= EPOCHS_A_DAY; epoch++) {
            epochs.add(Epoch.ofUtc(day.atStartOfDay().plusHours((long) epoch * HOURS_APART)));
        }
    }

    /** The mapping coefficients hold on the ellipsoid, so they need no orography. */
    Optional<VmfDay> coefficients(Shelf<VmfGrid> shelf, Kind kind) {
        for (List<Loaded<VmfGrid>> files : byLattice(shelf)) {
            Optional<VmfDay> whole = whole(files, kind);
            if (whole.isPresent()) {
                use(whole.get(), files);
                return whole;
            }
        }
        return Optional.empty();
    }

    Optional<VmfDelays> delays(Shelf<VmfGrid> shelf, Kind kind, Shelf<Orography> orographies) {
        for (List<Loaded<VmfGrid>> files : byLattice(shelf)) {
            Optional<VmfDelays> delays = whole(files, kind).flatMap(grids -> withHeights(grids, orographies));
            if (delays.isPresent()) {
                use(delays.get().day(), files);
                return delays;
            }
        }
        return Optional.empty();
    }

    /** The readable files of the day's epochs, the finest lattice first. */
    private Collection<List<Loaded<VmfGrid>>> byLattice(Shelf<VmfGrid> shelf) {
        List<InputFile> files = new ArrayList<>();
        for (InputFile file : shelf.files()) {
            if (((GridInfo) file.info()).time().filter(epochs::contains).isPresent()) {
                files.add(file);
            }
        }
        NavigableMap<Integer, List<Loaded<VmfGrid>>> bySize = new TreeMap<>();
        for (Loaded<VmfGrid> file : shelf.readable(files, day, provenance)) {
            bySize.computeIfAbsent(file.content().lattice().size(), size -> new ArrayList<>())
                    .add(file);
        }
        return bySize.descendingMap().values();
    }

    private Optional<VmfDay> whole(List<Loaded<VmfGrid>> files, Kind kind) {
        List<VmfGrid> grids = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (int epoch = 0; epoch <= EPOCHS_A_DAY; epoch++) {
            List<Loaded<VmfGrid>> found = at(epochs.get(epoch), files);
            if (!found.isEmpty()) {
                grids.add(found.get(0).content());
            } else if (epoch < EPOCHS_A_DAY) {
                missing.add(String.format(Locale.ROOT, "H%02d", epoch * HOURS_APART));
            }
        }
        VmfDay whole = kind == Kind.VMF1 ? new VmfDay.Vmf1(List.copyOf(grids)) : new VmfDay.Vmf3(List.copyOf(grids));
        // With all four missing there is only a grid of the next day.
        if (!missing.isEmpty() && missing.size() < EPOCHS_A_DAY) {
            warn(
                    "the " + whole.label() + " grids of " + day + " were not used, for lack of "
                            + String.join(", ", missing),
                    "Add the day's H00, H06, H12 and H18 and the next day's H00, all of one resolution.");
        }
        return missing.isEmpty() ? Optional.of(whole) : Optional.empty();
    }

    private Optional<VmfDelays> withHeights(VmfDay grids, Shelf<Orography> orographies) {
        Lattice lattice = grids.lattice();
        String remedy = "Add TU Wien's orography_ell" + (lattice.centred() ? "_" + lattice.label() : "") + ".";
        for (Loaded<Orography> file : orographies.readable(orographies.files(), day, provenance)) {
            if (file.content().lattice().equals(lattice)) {
                VmfDelays delays = new VmfDelays(grids, file.content());
                if (delays.isConsistent()) {
                    provenance.use(file);
                    return Optional.of(delays);
                }
                warn(
                        "the heights in " + file.record().fileName() + " do not fit the " + grids.label() + " delays",
                        remedy);
            }
        }
        warn("the delays of the " + grids.label() + " grids were not used, for lack of their orography", remedy);
        return Optional.empty();
    }

    private void use(VmfDay grids, List<Loaded<VmfGrid>> files) {
        for (VmfGrid grid : grids.grids()) {
            List<Loaded<VmfGrid>> rivals = at(grid.time(), files);
            provenance.use(rivals.get(0));
            if (rivals.stream().anyMatch(rival -> !isSame(rival.content(), grid))) {
                warn(
                        "several " + grids.label() + " grids of one epoch differ; the first was used, "
                                + rivals.get(0).record().fileName(),
                        "Give the grids of one series only, such as VMF3_OP without the forecasts.");
            }
        }
        if (grids.grids().size() == EPOCHS_A_DAY) {
            warn(
                    "the " + grids.label() + " grid of 18 h was held to the end of " + day,
                    "Add the grid H00 of " + day.plusDays(1) + ".");
        }
    }

    private void warn(String cause, String remedy) {
        provenance.notes().warn(cause, remedy);
    }

    private static boolean isSame(VmfGrid first, VmfGrid second) {
        return Arrays.equals(first.hydrostaticA(), second.hydrostaticA())
                && Arrays.equals(first.wetA(), second.wetA())
                && Arrays.equals(first.hydrostaticDelay(), second.hydrostaticDelay())
                && Arrays.equals(first.wetDelay(), second.wetDelay());
    }

    private static List<Loaded<VmfGrid>> at(Epoch time, List<Loaded<VmfGrid>> files) {
        return files.stream().filter(file -> file.content().time().equals(time)).toList();
    }
}
