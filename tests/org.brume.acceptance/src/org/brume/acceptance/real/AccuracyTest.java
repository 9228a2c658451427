package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Differences;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy that Brume promises, against other programs' results on real data. */
class AccuracyTest {
    private static final String SIO = "sio-2024-328";
    private static final String GLOBAL = "global-2016-044";

    /** Keeps a result from passing on a small part of the day. */
    private static final double LEAST_SHARE_COMPARED = 0.95;

    private static final double POLAR_RADIUS_RATIO_SQUARED = 1 - 0.00669438;

    @ParameterizedTest
    @CsvSource({"roap-2009-181, ROAP, 2009-181", "algo-2016-001, ALGO, 2016-001", "sio-2024-328, SIO5, 2024-328"})
    void zenithDelayMatchesTheReferenceWithBothPresets(String name, String station, String day) {
        Csv reference = RealCases.reference(name, station + ".ztd.csv");
        Run standard = RealCases.processed(name);
        Run classic = RealCases.processed(name, "--station", station, "--strategy", "classic")
                .expect(0);

        Figures.atMost(station + " ZTD RMS, default, mm", rmsMm(standard.zenith(station + "/" + day), reference), 3.5);
        Figures.atMost(station + " ZTD RMS, classic, mm", rmsMm(classic.zenith(station + "/" + day), reference), 4.5);
    }

    @Test
    void phaseResidualsAtSio5AreSmallAndMany() {
        Run run = RealCases.processed(SIO);
        double[] residuals = run.slants("SIO5/2024-328").rows().stream()
                .filter(row -> row.text("satellite").startsWith("G"))
                .mapToDouble(row -> row.number("residual_m"))
                .toArray();
        double rms =
                Math.sqrt(DoubleStream.of(residuals).map(value -> value * value).sum() / residuals.length);

        Figures.atMost("SIO5 phase residual RMS, mm", 1000 * rms, 7.5);
        Figures.atLeast("SIO5 GPS observations", residuals.length, 24_000);
        JsonObject summary = run.summary("SIO5/2024-328");
        assertEquals(rms, summary.get("residual_rms_m").getAsDouble(), 1e-5);
        assertEquals(
                residuals.length,
                summary.getAsJsonObject("observations_used").get("G").getAsInt());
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

    private static double rmsMm(Csv zenith, Csv reference) {
        Differences differences = Differences.of(zenith, reference, "ztd_m");
        assertTrue(
                differences.count() >= LEAST_SHARE_COMPARED * reference.rows().size(),
                "only " + differences.count() + " of the reference's times are covered");
        return 1000 * differences.rms();
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
