package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.brume.core.math.Interpolation;
import org.brume.simulation.space.Day;
import org.junit.jupiter.api.Test;

class RepeatTest {
    /** The columns of a slants file. */
    private static final int ELEVATION = 3;

    private static final int MULTIPATH = 6;

    @Test
    void skyTracksComeAbout245SecondsEarlierEachDay() throws IOException {
        Map<String, double[]> first = series(153, ELEVATION);
        Map<String, double[]> second = series(154, ELEVATION);
        IntSummaryStatistics advances = new IntSummaryStatistics();
        first.forEach((satellite, track) -> {
            int advance = bestAdvance(track, second.get(satellite));
            // A repeat time that is 5 s off the mean moves the track by 0.02° a day.
            assertEquals(0, rmsDifference(track, second.get(satellite), advance), 0.03, satellite);
            advances.accept(advance);
        });
        assertEquals(245, advances.getAverage(), 2);
        assertEquals(8, advances.getMax() - advances.getMin(), 3);
    }

    @Test
    void multipathRepeatsWithTheTracksAndNotWithTheClock() throws IOException {
        Map<String, double[]> second = series(154, MULTIPATH);
        series(153, MULTIPATH).forEach((satellite, track) -> {
            double unshifted = rmsDifference(track, second.get(satellite), 0);
            assertTrue(unshifted > 0.002, satellite);
            assertTrue(rmsDifference(track, second.get(satellite), 245) < unshifted / 4, satellite);
        });
    }

    private static Map<String, double[]> series(int dayOfYear, int column) throws IOException {
        Map<String, double[]> series = new TreeMap<>();
        for (String[] row : Campaigns.TYPICAL.rows("SM0100XXX.2024-" + dayOfYear + ".slants")) {
            int epoch = LocalDateTime.parse(row[0]).toLocalTime().toSecondOfDay() / Day.INTERVAL;
            series.computeIfAbsent(
                                    row[1],
                                    name -> DoubleStream.generate(() -> Double.NaN)
                                            .limit(Day.EPOCHS)
                                            .toArray())[epoch] =
                    Double.parseDouble(row[column]);
        }
        return series;
    }

    private static int bestAdvance(double[] first, double[] second) {
        return IntStream.range(200, 300)
                .boxed()
                .min(Comparator.comparingDouble(advance -> rmsDifference(first, second, advance)))
                .orElseThrow();
    }

    private static double rmsDifference(double[] first, double[] second, int advance) {
        return Math.sqrt(IntStream.range(10, Day.EPOCHS)
                .mapToDouble(i -> first[i] - Interpolation.atIndex(second, i - (double) advance / Day.INTERVAL))
                .filter(Double::isFinite)
                .map(difference -> difference * difference)
                .average()
                .orElseThrow());
    }
}
