package org.brume.ppp.tide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.brume.core.geodesy.Vector3;
import org.brume.core.product.OceanLoading;
import org.brume.core.time.Epoch;
import org.brume.testing.PublishedTable;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;

class OceanTideLoadingTest {
    /** The published output of HARDISP is rounded to micrometres. */
    private static final double ROUNDING = 5.1e-7;

    @Test
    void matchesIersCasesAtOnsalaAndReykjavik() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.path("models/hardisp-check.csv"));
        assertEquals(49, lines.size());
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            Vector3 displacement = new OceanTideLoading(coefficients(cells[0]))
                    .displacement(Epoch.ofUtc(LocalDateTime.parse(cells[1])));
            assertEquals(Double.parseDouble(cells[2]), displacement.z(), ROUNDING, line);
            assertEquals(Double.parseDouble(cells[3]), -displacement.y(), ROUNDING, line);
            assertEquals(Double.parseDouble(cells[4]), -displacement.x(), ROUNDING, line);
        }
    }

    @Test
    void tableIsThePublishedOne() throws IOException {
        PublishedTable.assertMatches("models/hardisp-constituents.csv", TidalPotential.HARMONICS);
    }

    @Test
    void splineReproducesAParabolaAndHoldsItsEnds() {
        AdmittanceCurve squares = new AdmittanceCurve(new double[] {1, 2, 4, 7}, new double[] {1, 4, 16, 49});
        assertArrayEquals(
                new double[] {1, 2.25, 9, 36, 49},
                DoubleStream.of(0, 1.5, 3, 6, 8).map(squares::at).toArray(),
                1e-12);
    }

    @Test
    void threePointsAreJoinedByStraightLines() {
        assertEquals(10, new AdmittanceCurve(new double[] {1, 2, 4}, new double[] {1, 4, 16}).at(3), 1e-12);
    }

    static OceanLoading coefficients(String station) throws IOException {
        double[][] rows = Files.readAllLines(SharedData.path("formats/blq/hardisp.blq")).stream()
                .map(String::strip)
                .dropWhile(line -> !line.equals(station))
                .skip(1)
                .filter(line -> !line.startsWith("$$"))
                .limit(6)
                .map(line -> Arrays.stream(line.split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        double[][] lags = Arrays.stream(rows, 3, 6)
                .map(row -> Arrays.stream(row).map(Math::toRadians).toArray())
                .toArray(double[][]::new);
        return new OceanLoading(station, Optional.empty(), Arrays.copyOf(rows, 3), lags);
    }
}
