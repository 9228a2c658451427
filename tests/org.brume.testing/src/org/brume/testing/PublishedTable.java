package org.brume.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Compares a table in the code with its copy among the {@link SharedData}. */
public final class PublishedTable {
    private PublishedTable() {}

    /** Every number must equal that in a CSV file with one header line: in the given columns, or else in all. */
    public static void assertMatches(String relative, double[][] table, int... columns) throws IOException {
        double[][] published = Files.readAllLines(SharedData.path(relative)).stream()
                .skip(1)
                .map(line -> numbers(line.split(","), columns))
                .toArray(double[][]::new);
        assertArrayEquals(published, table);
    }

    private static double[] numbers(String[] cells, int[] columns) {
        IntStream chosen = columns.length == 0 ? IntStream.range(0, cells.length) : Arrays.stream(columns);
        // Adding zero turns -0.0 into 0.0.
        return chosen.mapToDouble(column -> Double.parseDouble(cells[column]) + 0.0)
                .toArray();
    }
}
