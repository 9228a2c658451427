package org.brume.engine.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.text.Source;

/** Searches files and folders in depth, and recognises each file by its content. */
public final class InputScanner {
    private final Path output;
    private final Set<Path> seen = new HashSet<>();
    private final List<InputFile> files = new ArrayList<>();
    private final List<Problem> ignored = new ArrayList<>();
    private final List<Problem> unreadable = new ArrayList<>();

    private InputScanner(Path output) {
        this.output = output;
    }

    /** Inside folders, hidden entries and the output folder are passed over. */
    public static Inventory scan(List<Path> inputs, Path output) {
        InputScanner scanner = new InputScanner(output);
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new ProblemException(
                        new Problem(input.toString(), 0, "there is no such file or folder", "Check the path."));
            }
            scanner.visit(input, true);
        }
        // By name, so that neither the order of the arguments nor the folders decide between equal files.
        scanner.files.sort(Comparator.comparing(InputFile::name).thenComparing(InputFile::path));
        return new Inventory(List.copyOf(scanner.files), List.copyOf(scanner.ignored), List.copyOf(scanner.unreadable));
    }

    private void visit(Path path, boolean named) {
        try {
            if (Files.isDirectory(path) && !named && Files.exists(output) && Files.isSameFile(path, output)
                    || !seen.add(path.toRealPath())) {
                return;
            }
            if (Files.isDirectory(path)) {
                for (Path entry : entries(path)) {
                    visit(entry, false);
                }
            } else if (Files.isRegularFile(path)) {
                recognise(path);
            } else {
                ignore(path, "no regular file");
            }
        } catch (IOException e) {
            unreadable.add(FileProblems.of(path, "read", e));
        } catch (ProblemException e) {
            unreadable.add(e.problem());
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (var stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                if (!String.valueOf(entry.getFileName()).startsWith(".")) {
                    entries.add(entry);
                }
            }
        }
        Collections.sort(entries);
        return entries;
    }

    private void recognise(Path path) {
        FileInfo info = Recognizer.recognize(Source.of(path));
        if (info instanceof FileInfo.Unused unused) {
            ignore(path, unused.description());
        } else if (info instanceof FileInfo.Unknown unknown) {
            ignore(path, unknown.description());
        } else {
            files.add(new InputFile(path, info));
        }
    }

    private void ignore(Path path, String description) {
        ignored.add(new Problem(path.toString(), 0, "not used, as it is " + description, ""));
    }
}
