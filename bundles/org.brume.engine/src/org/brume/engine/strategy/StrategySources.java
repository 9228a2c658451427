package org.brume.engine.strategy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.model.file.StrategyReader;
import org.brume.model.key.Assignment;
import org.brume.model.key.Draft;
import org.brume.model.key.Preset;
import org.brume.model.value.Hints;

/** Reads what a user names as a strategy into a draft: a preset or a file, and changes to it. */
final class StrategySources {
    private static final String EXTENSION = ".brume";

    private StrategySources() {}

    /** A preset wins over a file of the same name, which can be given as ./NAME. */
    static void read(String nameOrFile, Draft draft) {
        Optional<Preset> preset = Preset.named(nameOrFile);
        if (preset.isPresent()) {
            draft.apply(preset.get().changes());
            return;
        }
        try {
            readFile(nameOrFile, draft);
        } catch (NoSuchFileException | InvalidPathException missing) {
            throw notFound(nameOrFile);
        } catch (AccessDeniedException denied) {
            throw unreadable(nameOrFile, "permission is denied", denied);
        } catch (IOException failure) {
            throw unreadable(nameOrFile, String.valueOf(failure.getMessage()), failure);
        }
    }

    /** Each is KEY=VALUE; of several with one key the last counts. */
    static void change(List<String> assignments, Draft draft) {
        List<Assignment> changes = new ArrayList<>();
        for (String typed : assignments) {
            int equals = typed.indexOf('=');
            if (equals > 0) {
                changes.add(new Assignment(
                        typed.substring(0, equals).strip(),
                        typed.substring(equals + 1).strip()));
            } else {
                draft.report(Problem.of("\"" + typed + "\" is not a setting", "Write KEY=VALUE, such as mask=10."));
            }
        }
        draft.apply(changes);
    }

    private static void readFile(String file, Draft draft) throws IOException {
        if (file.isEmpty()) {
            throw notFound(file);
        }
        if (Files.isDirectory(Path.of(file))) {
            throw new ProblemException(new Problem(file, 0, "this is a folder", "Name a " + EXTENSION + " file."));
        }
        try (InputStream content = Files.newInputStream(Path.of(file))) {
            StrategyReader.read(file, content, draft);
        }
    }

    private static ProblemException notFound(String typed) {
        List<String> presets = Preset.all().stream().map(Preset::name).toList();
        String remedy = Hints.remedy(typed, presets);
        if (new File(typed + EXTENSION).isFile()) {
            remedy = "Did you mean " + typed + EXTENSION + "?";
        } else if (typed.endsWith(EXTENSION) || typed.contains("/") || typed.contains("\\")) {
            remedy = "Check the path, or choose a preset: " + String.join(", ", presets) + ".";
        }
        return new ProblemException("there is no preset or strategy file \"" + typed + "\"", remedy);
    }

    private static ProblemException unreadable(String file, String reason, IOException origin) {
        return new ProblemException(
                new Problem(file, 0, "it cannot be read: " + reason, "Check the path and its permissions."), origin);
    }
}
