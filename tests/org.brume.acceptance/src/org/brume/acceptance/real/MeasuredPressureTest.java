package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;

/** Zimmerwald has a barometer, and its readings must be what the water vapour comes from. */
class MeasuredPressureTest {
    private static final String CASE = "zimm-2015-235";
    private static final String DAY = "ZIMM/2015-235";
    private static final String TIME = "2015-08-23T03:25:00";
    private static final String RECORD_AT_TIME = " 15  8 23  3 25";
    private static final double LATITUDE = Math.toRadians(46.877);
    private static final double HEIGHT_KM = 0.91;

    @Test
    void waterVapourFollowsByHandFromTheFilesPressure() {
        String[] fields = Folders.text(RealCases.folder(CASE).resolve("meteo/zimm2350.15m"))
                .lines()
                .filter(line -> line.startsWith(RECORD_AT_TIME))
                .findFirst()
                .orElseThrow()
                .trim()
                .split(" +");
        double pressureHpa = Double.parseDouble(fields[6]);
        double temperature = Double.parseDouble(fields[7]) + 273.15;
        Csv.Row row = RealCases.processed(CASE).zenith(DAY).row("time", TIME);

        // Davis et al. (1985), then Bevis et al. (1992, 1994).
        double hydrostatic = 0.0022768 * pressureHpa / (1 - 0.00266 * Math.cos(2 * LATITUDE) - 0.00028 * HEIGHT_KM);
        double meanTemperature = 70.2 + 0.72 * temperature;
        double vapour = 1e8 / (461.5 * (3.739e5 / meanTemperature + 22.1)) * (row.number("ztd_m") - hydrostatic);

        Figures.atMost(
                "ZIMM ZHD against the hand calculation, mm", 1000 * Math.abs(row.number("zhd_m") - hydrostatic), 0.1);
        Figures.atMost(
                "ZIMM IWV against the hand calculation, kg/m2", Math.abs(row.number("iwv_kg_m2") - vapour), 0.02);
    }

    @Test
    void withoutTheWeatherFilesTheRunSaysSoAndTheSigmaGrows() {
        Path folder = RealCases.folder(CASE);
        Run measured = RealCases.processed(CASE);
        Run modelled = Product.process(List.of(folder.resolve("obs"), folder.resolve("products")));

        modelled.expect(0)
                .says("warning: ZIMM 2015-235", "no measured pressure")
                .records(DAY, "no measured pressure");
        assertFalse(measured.summary(DAY).get("warnings").toString().contains("no measured pressure"));
        double largestMeasured =
                measured.zenith(DAY).numbers("iwv_sigma_kg_m2").max().orElseThrow();
        double smallestModelled =
                modelled.zenith(DAY).numbers("iwv_sigma_kg_m2").min().orElseThrow();
        Figures.atLeast("ZIMM IWV sigma without a barometer, kg/m2", smallestModelled, 2 * largestMeasured);
    }
}
