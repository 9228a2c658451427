package org.brume.acceptance.simulated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.brume.acceptance.support.Campaign;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No ambiguity of simulated data is fixed to a wrong integer. */
class FixingTest {
    private record Cycles(long firstCarrier, long wideLane) {
        Cycles minus(Cycles other) {
            return new Cycles(firstCarrier - other.firstCarrier, wideLane - other.wideLane);
        }
    }

    @ParameterizedTest
    @CsvSource({"GPS days, 80", "all systems, 60", "sessions of 2 h, 60"})
    void everyFixedArcHasItsTrueIntegers(String name, double leastPercent) {
        Simulation simulation =
                switch (name) {
                    case "GPS days" -> Simulation.network();
                    case "all systems" -> Simulation.allSystems();
                    default -> Simulation.of(SigmaTest.SESSIONS);
                };
        Run run = simulation.processed();
        int all = 0;
        int fixed = 0;
        List<String> wrong = new ArrayList<>();

        for (String stationDay : run.stationDays()) {
            Csv arcs = run.arcs(stationDay);
            Function<Csv.Row, Cycles> truth = truth(simulation, stationDay.replace('/', '.'));
            all += arcs.rows().size();
            for (Csv.Row arc : arcs.rows()) {
                if (!arc.text("reference_arc").isEmpty()) {
                    fixed++;
                    Cycles expected = truth.apply(arc).minus(truth.apply(arcs.row("arc", arc.text("reference_arc"))));
                    Cycles found = new Cycles(whole(arc, "first_carrier_cycles"), whole(arc, "wide_lane_cycles"));
                    if (!expected.equals(found)) {
                        wrong.add(stationDay + " arc " + arc.text("arc") + " is off by " + found.minus(expected));
                    }
                }
            }
        }

        Figures.atLeast("simulated " + name + ", fixed of " + all + " arcs, %", 100.0 * fixed / all, leastPercent);
        assertEquals(List.of(), wrong);
    }

    @Test
    void biasesOfAnotherProductLeaveTheSolutionFloat() {
        Simulation other = Simulation.of("--stations 1 --days 2 --hours 1 --seed 9");
        List<Path> inputs = new ArrayList<>(List.of(Campaign.FOLDER.resolve("obs"), Campaign.METEO));
        inputs.addAll(Folders.matching(Campaign.PRODUCTS, file -> !file.contains(".BIA")));
        inputs.addAll(Folders.matching(other.inputs().get(1), file -> file.contains(".BIA")));

        Run run = Product.process(inputs).expect(0);

        assertEquals(Campaign.STATION_DAYS, run.stationDays());
        for (String stationDay : run.stationDays()) {
            assertTrue(Campaign.PROCESSED.number(stationDay, "ambiguities", "G", "fixed") > 0);
            run.applied(stationDay, "satellite biases", "phase for 31")
                    .skipped(stationDay, "ambiguity fixing", "float");
            Figures.atMost(
                    "simulated " + stationDay + ", fixed with wrong biases",
                    run.number(stationDay, "ambiguities", "G", "fixed"),
                    0);
        }
    }

    /** The product takes the wind-up at an arc's start within half a cycle, so its whole turns join the integer. */
    private static Function<Csv.Row, Cycles> truth(Simulation simulation, String prefix) {
        List<Csv.Row> stretches = simulation.truth(prefix + ".ambiguities.csv").rows();
        Map<String, Long> turns = simulation.truth(prefix + ".slants.csv.gz").rows().stream()
                .collect(Collectors.toMap(
                        row -> row.text("time") + row.text("satellite"), row -> whole(row, "wind_up_cycles")));
        return arc -> {
            Csv.Row stretch = stretches.stream()
                    .filter(row -> row.text("satellite").equals(arc.text("satellite")))
                    .filter(row -> !row.time("start").isAfter(arc.time("start")))
                    .filter(row -> !row.time("end").isBefore(arc.time("start")))
                    .findFirst()
                    .orElseThrow();
            long first = whole(stretch, "n1");
            return new Cycles(
                    first + turns.get(arc.text("start") + arc.text("satellite")), first - whole(stretch, "n2"));
        };
    }

    private static long whole(Csv.Row row, String column) {
        return Math.round(row.number(column));
    }
}
