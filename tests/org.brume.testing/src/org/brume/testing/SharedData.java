package org.brume.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The real files that tests read in place: {@code BRUME_DATA}, by default {@code ../shared/data}. */
public final class SharedData {
    private SharedData() {}

    /** A file or folder of the data. Without the data the test is skipped; a single missing file fails it. */
    public static Path path(String relative) {
        Path checkout = Path.of(System.getProperty("brume.root", "."));
        Path root = checkout.resolve(System.getenv().getOrDefault("BRUME_DATA", "../shared/data"))
                .normalize();
        if (!Files.isDirectory(root)) {
            String reason = "Skipped: no real data in " + root + " (set BRUME_DATA)";
            System.err.println(reason);
            Assumptions.abort(reason);
        }
        Path path = root.resolve(relative);
        assertTrue(Files.exists(path), path + " is missing");
        return path;
    }
}
