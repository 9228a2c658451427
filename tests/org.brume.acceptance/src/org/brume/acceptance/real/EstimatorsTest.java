package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Differences;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two estimators agree, and real ambiguities are fixed where the products allow it. */
class EstimatorsTest {
    private static final String SIO5 = "SIO5/2024-328";

    @ParameterizedTest
    @CsvSource({"sio-2024-328, SIO5, 2024-328", "esbc-2020-177, ESBC00DNK, 2020-177"})
    void theSmootherAgreesWithTheBatch(String name, String station, String day) {
        String stationDay = station + "/" + day;
        Run batch = RealCases.processed(name).applied(stationDay, "estimator", "batch");
        Run smoother = RealCases.processed(name, "--station", station, "--set", "estimator=smoother");

        smoother.expect(0).applied(stationDay, "estimator", "smoother");
        Figures.atMost(
                station + " smoother against batch, ZTD RMS, mm",
                Differences.zenithRmsMm(smoother.zenith(stationDay), batch.zenith(stationDay)),
                1);
    }

    @Test
    void mostLongGpsArcsAtSio5AreFixed() {
        Run run = RealCases.processed("sio-2024-328");
        List<Csv.Row> arcs = run.arcs(SIO5).rows().stream()
                .filter(arc -> arc.text("satellite").startsWith("G"))
                .filter(arc -> arc.time("start").plusMinutes(30).isBefore(arc.time("end")))
                .toList();
        long fixed = arcs.stream()
                .filter(arc -> !arc.text("reference_arc").isEmpty())
                .count();

        Figures.atLeast("SIO5 GPS arcs fixed, of " + arcs.size() + " over 30 min, %", 100.0 * fixed / arcs.size(), 80);
        assertEquals(arcs.size(), run.number(SIO5, "ambiguities", "G", "arcs_over_30_min"));
        assertEquals(fixed, run.number(SIO5, "ambiguities", "G", "fixed_over_30_min"));
    }

    @Test
    void withoutPhaseBiasesTheSolutionStaysFloatAndSaysSo() {
        Run run = RealCases.processed("roap-2009-181");

        run.skipped("ROAP/2009-181", "ambiguity fixing", "no phase biases");
        assertEquals(0, run.number("ROAP/2009-181", "ambiguities", "G", "fixed"));
    }
}
