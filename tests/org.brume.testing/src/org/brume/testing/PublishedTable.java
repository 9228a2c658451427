package org.brume.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;

/** Compares a table in the code with its copy among the {@link SharedData}. */
public final class PublishedTable {
    private PublishedTable() {}

    /** Every number must equal that in a CSV file with one header line. */
    public static void assertMatches(String relative, double[][] table) throws IOException {
        double[][] published = Files.readAllLines(SharedData.path(relative)).stream()
                .skip(1)
                // Adding zero turns -0.0 into 0.0.
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(cell -> Double.parseDouble(cell) + 0.0)
                        .toArray())
                .toArray(double[][]::new);
        assertArrayEquals(published, table);
    }
}
