package org.brume.acceptance.simulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Samples;
import org.brume.acceptance.support.Simulation;
import org.junit.jupiter.api.Test;

/** The default does not smooth weather away. Each simulated day has one front. */
class FrontTest {
    private static final int ROWS_AN_HOUR = 12;

    private final Simulation network = Simulation.network();

    @Test
    void eachFrontKeepsItsSize() {
        List<Double> shares = recoveredShares(network.processed(), 4);

        Figures.atLeast("simulated fronts, least share of the change in 4 h", Collections.min(shares), 0.85);
        Figures.atMost("simulated fronts, most share of the change in 4 h", Collections.max(shares), 1.15);
        Figures.between("simulated fronts, mean share of the change in 4 h", Samples.mean(shares), 0.95, 1.05);
    }

    @Test
    void theMiddleHourKeepsItsSlopeUnlikeWithAStiffDelay() {
        Run stiff = network.processed("--station", "SM01", "--set", "zenithNoise=0.2");

        Figures.between(
                "simulated fronts, mean share of the middle hour",
                Samples.mean(recoveredShares(network.processed(), 1)),
                0.85,
                1.1);
        Figures.atMost("simulated fronts, the same with a stiff delay", Samples.mean(recoveredShares(stiff, 1)), 0.85);
    }

    /** For each station-day, the estimated change over the true one, in these hours around the front's middle. */
    private List<Double> recoveredShares(Run run, int hours) {
        int span = hours * ROWS_AN_HOUR;
        List<Double> shares = new ArrayList<>();
        for (String stationDay : run.stationDays()) {
            Csv zenith = run.zenith(stationDay);
            Csv truth = network.truth(stationDay.split("/")[0] + ".zenith.csv");
            double[] found = zenith.numbers("ztd_m").toArray();
            double[] real = zenith.rows().stream()
                    .mapToDouble(row -> truth.row("time", row.text("time")).number("ztd_m"))
                    .toArray();
            int start = middleOfFront(real) - span / 2;
            shares.add((found[start + span] - found[start]) / (real[start + span] - real[start]));
        }
        return shares;
    }

    /** Compares means of two hours: the largest change between single rows would pick out turbulence. */
    private static int middleOfFront(double[] delays) {
        int side = 2 * ROWS_AN_HOUR;
        return IntStream.range(side, delays.length - side)
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Math.abs(Arrays.stream(delays, i, i + side).sum()
                                - Arrays.stream(delays, i - side, i).sum())))
                .orElseThrow();
    }
}
