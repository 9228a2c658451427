package org.brume.engine.input;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.text.Source;

/** The files of one kind, each read once and kept for as long as the days in work ask for it. */
final class Shelf<T> {
    private final String kind;
    private final List<InputFile> files;
    private final BiFunction<Source, Consumer<Problem>, T> reader;
    private final Map<Path, Once<Loaded<T>>> contents = new HashMap<>();
    private final Map<Path, LocalDate> latestUse = new HashMap<>();

    Shelf(String kind, List<InputFile> files, BiFunction<Source, Consumer<Problem>, T> reader) {
        this.kind = kind;
        this.files = files;
        this.reader = reader;
    }

    List<InputFile> files() {
        return files;
    }

    synchronized Once<Loaded<T>> content(InputFile file, LocalDate day) {
        latestUse.merge(file.path(), day, (first, second) -> first.isAfter(second) ? first : second);
        return contents.computeIfAbsent(file.path(), path -> new Once<>(() -> Loaded.read(file, kind, reader)));
    }

    /** The contents of files that the work can do without: a broken one is a warning. */
    List<Loaded<T>> readable(List<InputFile> wanted, LocalDate day, Provenance provenance) {
        List<Loaded<T>> loaded = new ArrayList<>();
        for (InputFile file : wanted) {
            try {
                loaded.add(content(file, day).get());
            } catch (ProblemException e) {
                provenance.doWithout(e);
            }
        }
        return loaded;
    }

    /** Forgets the files that neither this day nor a later one has asked for. */
    synchronized void releaseBefore(LocalDate day) {
        latestUse.values().removeIf(latest -> latest.isBefore(day));
        contents.keySet().retainAll(latestUse.keySet());
    }
}
