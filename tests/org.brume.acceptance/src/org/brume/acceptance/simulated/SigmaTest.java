package org.brume.acceptance.simulated;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Simulation;
import org.junit.jupiter.api.Test;

/** The sigmas cover the errors of simulated data as a normal distribution would: 68 % within one, 95 % within two. */
class SigmaTest {
    /** Around noon, when the fronts pass. */
    static final String SESSIONS = "--stations 12 --days 4 --from-hour 11 --hours 2";

    @Test
    void wholeDaysWithTimeCorrelatedNoiseAlone() {
        Simulation calm = Simulation.of("--stations 4 --days 2 --turbulence 0");

        assertCoverage("calm days", calm, calm.processed("--set", "sigmaFloor=0"));
    }

    /** After midnight, when no front is in sight. */
    @Test
    void twoHoursWithTimeCorrelatedNoiseAlone() {
        Simulation calm = Simulation.of("--stations 12 --days 4 --hours 2 --turbulence 0");

        assertCoverage("calm 2 h", calm, calm.processed("--set", "sigmaFloor=0"));
    }

    @Test
    void wholeDaysWithAllDefaults() {
        assertCoverage("days", Simulation.network(), Simulation.network().processed());
    }

    @Test
    void twoHoursWithAllDefaults() {
        Simulation sessions = Simulation.of(SESSIONS);

        assertCoverage("2 h", sessions, sessions.processed());
    }

    /** The limits are those of sigmas that are wrong by about a third, either way. */
    private static void assertCoverage(String name, Simulation simulation, Run run) {
        List<Double> errorsInSigmas = new ArrayList<>();
        for (String station : run.stations()) {
            Map<String, Double> truth = simulation.truth(station + ".zenith.csv").rows().stream()
                    .collect(Collectors.toMap(row -> row.text("time"), row -> row.number("ztd_m")));
            run.series(station).rows().stream()
                    .map(row -> (row.number("ztd_m") - truth.get(row.text("time"))) / row.number("ztd_sigma_m"))
                    .filter(error -> !error.isNaN())
                    .forEach(errorsInSigmas::add);
        }

        assertTrue(errorsInSigmas.size() >= 1000, errorsInSigmas.size() + " values");
        Figures.between("simulated " + name + ", ZTD within one sigma, %", percentWithin(1, errorsInSigmas), 55, 80);
        Figures.between("simulated " + name + ", ZTD within two sigmas, %", percentWithin(2, errorsInSigmas), 85, 99);
    }

    private static double percentWithin(double sigmas, List<Double> errors) {
        return 100.0 * errors.stream().filter(error -> Math.abs(error) < sigmas).count() / errors.size();
    }
}
