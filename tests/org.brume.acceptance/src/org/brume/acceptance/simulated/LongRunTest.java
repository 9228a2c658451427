package org.brume.acceptance.simulated;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Simulation;
import org.junit.jupiter.api.Test;

/** Joined days need neither a certain order of work nor more memory as their number grows. */
class LongRunTest {
    private static final int DAYS = 25;

    @Test
    void severalDaysGiveTheSameBytesWithOneJobAndTwo() {
        Simulation network = Simulation.network();
        Map<String, String> one = network.processed("--jobs", "1").resultHashes();

        assertEquals(12, network.processed().stationDays().size());
        assertEquals(one, network.processed("--jobs", "2").resultHashes());
    }

    @Test
    void manyDaysFitASmallHeap() {
        Simulation simulation = Simulation.of("--stations 1 --days " + DAYS);
        List<String> arguments = new ArrayList<>(List.of("process", "--out", "results", "--jobs", "1"));
        simulation.inputs().forEach(input -> arguments.add(input.toString()));

        Run run = Product.runIn(
                Folders.create("run"), Map.of("BRUME_JAVA_OPTS", "-Xmx128m"), arguments.toArray(String[]::new));

        assertEquals(DAYS, run.expect(0).stationDays().size());
        run.stationDays().forEach(day -> run.applied(day, "continuity at midnight", "stacked"));
        Figures.atMost(
                "simulated " + DAYS + " days in a small heap, ZTD RMS, mm", simulation.errorMm(run, "SM0100XXX"), 3);
    }
}
