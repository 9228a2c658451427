package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Differences;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy that Brume promises, against other programs' results on real data. */
class AccuracyTest {
    private static final String SIO = "sio-2024-328";
    private static final String GLOBAL = "global-2016-044";

    private static final double POLAR_RADIUS_RATIO_SQUARED = 1 - 0.00669438;

    @ParameterizedTest
    @CsvSource({"roap-2009-181, ROAP, 2.5", "algo-2016-001, ALGO, 2.5", "sio-2024-328, SIO5, 3.3"})
    void zenithDelayMatchesTheReferenceWithBothPresets(String name, String station, double limitMm) {
        Run classic = RealCases.processed(name, "--station", station, "--strategy", "classic")
                .expect(0);

        Figures.atMost(station + " ZTD RMS, default, mm", rmsMm(RealCases.processed(name), name, station), limitMm);
        Figures.atMost(station + " ZTD RMS, classic, mm", rmsMm(classic, name, station), 4.5);
    }

    @Test
    void theMeanOverAllSixStationsWithAReferenceIsSmall() {
        Map<String, Double> rms = new TreeMap<>();
        Map.of("ROAP", "roap-2009-181", "ALGO", "algo-2016-001", "SIO5", SIO, "ALAB", SIO, "ZLAB", SIO)
                .forEach((station, name) -> rms.put(station, rmsMm(RealCases.processed(name), name, station)));
        Run lenient = RealCases.processed(SIO, "--station", "N551", "--set", "missingAntenna=warn");
        rms.put("N551", rmsMm(lenient, SIO, "N551"));

        rms.forEach((station, value) -> Figures.show(station + " ZTD RMS, default, mm", value));
        Figures.atMost("mean ZTD RMS of six stations, default, mm", Samples.mean(List.copyOf(rms.values())), 4.3);
    }

    @Test
    void phaseResidualsAtSio5AreSmallAndMany() {
        Run run = RealCases.processed(SIO);
        List<Csv.Row> slants = run.slants("SIO5/2024-328").rows();
        List<Double> all = slants.stream().map(row -> row.number("residual_m")).toList();
        List<Double> gps = slants.stream()
                .filter(row -> row.text("satellite").startsWith("G"))
                .map(row -> row.number("residual_m"))
                .toList();

        Figures.atMost("SIO5 GPS phase residual RMS, mm", 1000 * Samples.rms(gps), 7.5);
        Figures.atLeast("SIO5 GPS observations", gps.size(), 24_000);
        assertEquals(Samples.rms(all), run.number("SIO5/2024-328", "residual_rms_m"), 1e-5);
        assertEquals(gps.size(), run.number("SIO5/2024-328", "observations_used", "G"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"BADG", "BRMU", "LHAZ", "TLSE", "HOB2", "SAVO", "SUTH"})
    void positionsInBothHemispheresMatchTheIgs(String station) {
        Csv.Row row = RealCases.reference(GLOBAL, "coordinates.csv").row("station", station);
        double[] igs = {row.number("x_m"), row.number("y_m"), row.number("z_m")};
        JsonArray position =
                RealCases.processed(GLOBAL).summary(station + "/2016-044").getAsJsonArray("position_m");
        double[] error = IntStream.range(0, 3)
                .mapToDouble(i -> position.get(i).getAsDouble() - igs[i])
                .toArray();

        double[] normal = {igs[0], igs[1], igs[2] / POLAR_RADIUS_RATIO_SQUARED};
        double up = dot(error, normal) / Math.sqrt(dot(normal, normal));

        Figures.atMost(station + " horizontal error, mm", 1000 * Math.sqrt(dot(error, error) - up * up), 12);
        Figures.atMost(station + " height error, mm", 1000 * Math.abs(up), 20);
    }

    private static double rmsMm(Run run, String name, String station) {
        return Differences.zenithRmsMm(run.series(station), RealCases.reference(name, station + ".ztd.csv"));
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
