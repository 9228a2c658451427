package org.brume.acceptance.simulated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.brume.acceptance.support.Campaign;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Differences;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Samples;
import org.brume.acceptance.support.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both gradient mappings find the simulated gradients, and the tilt columns follow from them. */
class GradientTest {
    private static final String DAY = Campaign.FIRST;

    @ParameterizedTest
    @ValueSource(strings = {"gradient_north_m", "gradient_east_m"})
    void chenHerringIsCloseToTiltingButNotTheSame(String column) {
        Simulation network = Simulation.network();
        Run tilting = network.processed().applied(DAY, "gradients", "tilting");
        Run chenHerring = network.processed("--station", "SM01", "--set", "gradientMapping=chen-herring")
                .applied(DAY, "gradients", "Chen");
        Csv truth = network.truth("SM0100XXX.zenith.csv");
        Csv series = chenHerring.series("SM0100XXX");
        double signal = Samples.rms(truth.numbers(column).boxed().toList());

        Figures.atMost(
                "simulated " + column + ", Chen-Herring error over signal",
                Differences.of(series, truth, column).rms() / signal,
                0.8);
        Figures.between(
                "simulated " + column + ", Chen-Herring - tilting, mm",
                1000
                        * Differences.of(series, tilting.series("SM0100XXX"), column)
                                .rms(),
                0.005,
                0.2);
    }

    @Test
    void theTiltFollowsByHandFromTheGradients() {
        List<Csv.Row> rows = Campaign.PROCESSED.zenith(DAY).rows().stream()
                .filter(row -> Math.hypot(row.number("gradient_north_m"), row.number("gradient_east_m")) > 1e-4)
                .toList();

        assertTrue(rows.size() > 100);
        for (Csv.Row row : rows) {
            double north = row.number("gradient_north_m");
            double east = row.number("gradient_east_m");
            assertEquals(
                    Math.toDegrees(Math.hypot(north, east) / row.number("ztd_m")), row.number("tilt_angle_deg"), 1e-4);
            // The direction of least delay leans against the gradient.
            double azimuth = Math.toDegrees(Math.atan2(-east, -north));
            assertEquals(0, Math.IEEEremainder(row.number("tilt_azimuth_deg") - azimuth, 360), 0.5);
            assertEquals(180, row.number("tilt_azimuth_deg"), 180);
        }
    }
}
