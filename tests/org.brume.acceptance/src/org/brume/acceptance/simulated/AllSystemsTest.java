package org.brume.acceptance.simulated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Samples;
import org.brume.acceptance.support.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** BeiDou and QZSS, for which no real case has clocks, and the receivers' biases, against the simulated truth. */
class AllSystemsTest {
    private static final String DAY = "/2024-153";

    private final Simulation simulation = Simulation.allSystems();

    @ParameterizedTest
    @ValueSource(strings = {"GRECJ", "C", "GJ"})
    void theChosenSystemsAreUsedAndGiveTheTrueDelay(String systems) {
        Run run =
                systems.equals("GRECJ") ? simulation.processed() : simulation.processed("--set", "systems=" + systems);

        assertEquals(2, run.stations().size());
        for (String station : run.stations()) {
            Map<String, Long> used = run.slantsBySystem(station + DAY);
            assertEquals(Set.of(systems.split("")), used.keySet());
            assertTrue(Collections.min(used.values()) > 5000, used.toString());
            Figures.atMost(
                    "simulated " + station + " " + systems + " ZTD RMS, mm", simulation.errorMm(run, station), 3);
        }
    }

    /** The limits allow for the codes' multipath, which a day does not average out. */
    @ParameterizedTest
    @ValueSource(strings = {"SM0100XXX", "SM0200XXX"})
    void theReceiversCodeBiasesAreRecovered(String station) {
        JsonObject found = simulation.processed().summary(station + DAY).getAsJsonObject("receiver_code_biases_m");
        List<Double> systemErrors = new ArrayList<>();
        List<Double> channelErrors = new ArrayList<>();

        for (Csv.Row row : simulation.truth("biases.csv").rows()) {
            if (row.text("station").equals(station)) {
                systemErrors.add(found.get(row.text("system")).getAsDouble() - row.number("inter_system_m"));
                if (!row.text("channel").isEmpty()) {
                    String key = String.format(Locale.ROOT, "R%+d", Integer.parseInt(row.text("channel")));
                    channelErrors.add(found.get(key).getAsDouble() - row.number("inter_channel_m"));
                }
            }
        }

        Figures.atMost("simulated " + station + " channel bias error, m", Samples.largest(channelErrors), 0.5);
        Figures.atMost("simulated " + station + " inter-system bias error, m", Samples.largest(systemErrors), 0.5);
    }
}
