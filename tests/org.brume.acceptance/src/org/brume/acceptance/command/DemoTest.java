package org.brume.acceptance.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Differences;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;

/** The demo's table of errors is small, and true to the files that it wrote. */
class DemoTest {
    private static final int ROWS_A_DAY = 288;

    @Test
    void printsTheErrorOfItsFilesAgainstTheTruth() {
        Run demo = Product.run("demo", "--out", "results").expect(0);
        Map<String, List<String>> daysByStation = demo.stationDays().stream()
                .collect(Collectors.groupingBy(day -> day.split("/")[0], TreeMap::new, Collectors.toList()));
        assertTrue(daysByStation.size() >= 3, demo.out());

        daysByStation.forEach((station, days) -> {
            Csv zenith = demo.series(station);
            Csv truth = Csv.read(demo.output().resolve("campaign/truth/" + station + ".zenith.csv"));
            Differences delay = Differences.of(zenith, truth, "ztd_m");
            Differences vapour = Differences.of(zenith, truth, "iwv_kg_m2");
            double[] printed = printedErrors(demo, station);

            assertEquals(ROWS_A_DAY * days.size(), delay.count());
            assertEquals(delay.count(), printed[0]);
            // Half of the last printed digit, and a little for the rounding in the files.
            assertEquals(1000 * delay.bias(), printed[1], 0.055);
            assertEquals(1000 * delay.rms(), printed[2], 0.055);
            assertEquals(vapour.bias(), printed[3], 0.0055);
            assertEquals(vapour.rms(), printed[4], 0.0055);
            Figures.atMost("demo " + station + " ZTD RMS, mm", 1000 * delay.rms(), 3);
            Figures.atMost("demo " + station + " IWV RMS, kg/m2", vapour.rms(), 0.6);
        });
    }

    private static double[] printedErrors(Run demo, String station) {
        String row = demo.out()
                .lines()
                .dropWhile(line -> !line.startsWith("Error against the simulated truth"))
                .filter(line -> line.startsWith(station))
                .findFirst()
                .orElseThrow();
        return Stream.of(row.split(" +"))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
