package org.brume.engine.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.brume.api.Exporter;

/** The files of a station-day while they are written, in a hidden folder that {@link #publish} moves into place. */
public final class StationDayDraft implements Exporter.Folder, Closeable {
    private static final Pattern FILE_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._%+-]*");

    private final Path target;
    private final Path draft;
    private final SortedSet<String> names = new TreeSet<>();

    public StationDayDraft(ResultLayout layout, String station, LocalDate day) throws IOException {
        target = layout.stationDay(station, day);
        draft = Files.createDirectory(AtomicFiles.draftBeside(layout.root().resolve("draft")));
    }

    @Override
    public OutputStream create(String fileName) throws IOException {
        if (!FILE_NAME.matcher(fileName).matches()
                || fileName.equalsIgnoreCase(ResultLayout.SUMMARY)
                || !names.add(fileName)) {
            throw new IllegalArgumentException("the file name \"" + fileName + "\" is taken or not allowed");
        }
        return Files.newOutputStream(draft.resolve(fileName), StandardOpenOption.CREATE_NEW);
    }

    /** The files that exporters have created. */
    public List<String> fileNames() {
        return List.copyOf(names);
    }

    /** Adds the summary and replaces earlier results. Files that a user has put beside those are kept. */
    public void publish(String summary) throws IOException {
        Files.writeString(draft.resolve(ResultLayout.SUMMARY), summary, StandardCharsets.UTF_8);
        Files.createDirectories(target.resolve("..").normalize());
        if (!Files.exists(target)) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        List<String> foreign = foreignFiles();
        Path earlier = AtomicFiles.draftBeside(target);
        Files.move(target, earlier, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(earlier, target, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        for (String name : foreign) {
            Files.move(earlier.resolve(name), target.resolve(name));
        }
        AtomicFiles.deleteTree(earlier);
    }

    private List<String> foreignFiles() throws IOException {
        List<String> foreign = new ArrayList<>();
        for (Path entry : AtomicFiles.entries(target)) {
            foreign.add(String.valueOf(entry.getFileName()));
        }
        foreign.removeAll(names);
        if (foreign.remove(ResultLayout.SUMMARY) && !foreign.isEmpty()) {
            foreign.removeAll(SummaryJson.fileNames(target.resolve(ResultLayout.SUMMARY)));
        }
        return foreign;
    }

    /** Removes the draft unless it was published. */
    @Override
    public void close() throws IOException {
        AtomicFiles.deleteTree(draft);
    }
}
