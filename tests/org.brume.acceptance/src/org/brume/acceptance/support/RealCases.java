package org.brume.acceptance.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The real cases, read in place from {@code BRUME_DATA}. Tests share one run of each. */
public final class RealCases {
    private static final Once<List<String>, Run> RUNS = new Once<>();

    private RealCases() {}

    /** Without the data the test is skipped; a single missing case fails it. */
    public static Path folder(String name) {
        Path data = Product.CHECKOUT
                .resolve(System.getenv().getOrDefault("BRUME_DATA", "../shared/data"))
                .normalize();
        if (!Files.isDirectory(data)) {
            String reason = "Skipped " + name + ": no real data in " + data + " (set BRUME_DATA)";
            System.err.println(reason);
            Assumptions.abort(reason);
        }
        Path folder = data.resolve("cases").resolve(name);
        assertTrue(Files.isDirectory(folder), folder + " is missing");
        return folder;
    }

    /** The run on the case's observations, products and, if it has any, weather. */
    public static Run processed(String name, String... options) {
        List<Path> inputs = Stream.of("obs", "products", "meteo")
                .map(folder(name)::resolve)
                .filter(Files::exists)
                .toList();
        List<String> key = Stream.concat(Stream.of(name), Stream.of(options)).toList();
        return RUNS.get(key, () -> Product.process(inputs, options));
    }

    public static Csv reference(String name, String file) {
        return Csv.read(folder(name).resolve("reference").resolve(file));
    }
}
