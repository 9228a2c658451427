package org.brume.engine.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.brume.core.grid.GptGrid;
import org.brume.core.grid.Orography;
import org.brume.core.grid.VmfDay;
import org.brume.core.grid.VmfDelays;
import org.brume.core.grid.VmfGrid;
import org.brume.formats.FileInfo.GridInfo;
import org.brume.formats.FileInfo.GridInfo.Kind;
import org.brume.formats.grid.GptReader;
import org.brume.formats.grid.OrographyReader;
import org.brume.formats.grid.VmfReader;

/** Matches the grids of troposphere models to days, reading each when it is first asked for. Safe for threads. */
public final class GridLibrary {
    private static final Set<Class<?>> TYPES =
            Set.of(VmfDay.Vmf1.class, VmfDay.Vmf3.class, VmfDelays.class, GptGrid.Gpt2.class, GptGrid.Gpt3.class);

    /** What a day gets of one type, with the files and warnings that each of its stations must report. */
    private record Offer(Optional<?> content, Provenance provenance) {}

    private record Request(Class<?> type, LocalDate day) {}

    private final Shelf<VmfGrid> vmf1;
    private final Shelf<VmfGrid> vmf3;
    private final Shelf<Orography> orographies;
    private final Shelf<GptGrid> gpt2;
    private final Shelf<GptGrid> gpt3;
    private final Map<Request, Once<Offer>> offers = new ConcurrentHashMap<>();

    public GridLibrary(Inventory inventory) {
        vmf1 = new Shelf<>("vmf1", files(inventory, Kind.VMF1), (source, warnings) -> VmfReader.read(source));
        vmf3 = new Shelf<>("vmf3", files(inventory, Kind.VMF3), (source, warnings) -> VmfReader.read(source));
        orographies = new Shelf<>(
                "orography", files(inventory, Kind.OROGRAPHY), (source, warnings) -> OrographyReader.read(source));
        gpt2 = new Shelf<>("gpt2", files(inventory, Kind.GPT2), (source, warnings) -> GptReader.read(source));
        gpt3 = new Shelf<>("gpt3", files(inventory, Kind.GPT3), (source, warnings) -> GptReader.read(source));
    }

    /** The best grids of a type for a day, as one element; empty without any, and for a type that is no grid. */
    public <T> List<T> inputs(Class<T> type, LocalDate day, Provenance provenance) {
        if (!TYPES.contains(type)) {
            return List.of();
        }
        Offer offer = offers.computeIfAbsent(new Request(type, day), request -> new Once<>(() -> offer(type, day)))
                .get();
        provenance.include(offer.provenance());
        return offer.content().isPresent() ? List.of(type.cast(offer.content().get())) : List.of();
    }

    /** Frees what only this day and earlier ones needed. */
    public void finish(LocalDate day) {
        offers.keySet().removeIf(request -> request.day().equals(day));
        vmf1.releaseBefore(day);
        vmf3.releaseBefore(day);
    }

    private Offer offer(Class<?> type, LocalDate day) {
        Provenance provenance = new Provenance();
        VmfChoice choice = new VmfChoice(day, provenance);
        Optional<?> content;
        if (type == VmfDay.Vmf1.class) {
            content = choice.coefficients(vmf1, Kind.VMF1);
        } else if (type == VmfDay.Vmf3.class) {
            content = choice.coefficients(vmf3, Kind.VMF3);
        } else if (type == VmfDelays.class) {
            content = choice.delays(vmf3, Kind.VMF3, orographies).or(() -> choice.delays(vmf1, Kind.VMF1, orographies));
        } else {
            content = finest(type == GptGrid.Gpt2.class ? gpt2 : gpt3, day, provenance);
        }
        return new Offer(content, provenance);
    }

    private static Optional<GptGrid> finest(Shelf<GptGrid> shelf, LocalDate day, Provenance provenance) {
        return shelf.readable(shelf.files(), day, provenance).stream()
                .max(Comparator.comparingInt(
                        file -> file.content().table().lattice().size()))
                .map(provenance::use);
    }

    private static List<InputFile> files(Inventory inventory, Kind kind) {
        List<InputFile> files = new ArrayList<>();
        for (InputFile file : inventory.files()) {
            if (file.info() instanceof GridInfo grid && grid.kind() == kind) {
                files.add(file);
            }
        }
        return files;
    }
}
