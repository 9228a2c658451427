package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonArray;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A position is constrained or held to the coordinates of a SINEX file or a campaign. */
class GivenCoordinatesTest {
    private static final String CASE = "brus-cagz-2011";
    private static final String DAY = "BRUS/2011-282";
    private static final String SUSPICION = "their error goes into the delays";

    private final Path folder = RealCases.folder(CASE);
    private final Csv.Row igs = RealCases.reference(CASE, "coordinates.csv").row("station", "BRUS");
    private final double[] given = {igs.number("x_m"), igs.number("y_m"), igs.number("z_m")};
    private final Path sinex = folder.resolve("reference/igs11P1657.ssc.gz");

    @ParameterizedTest
    @ValueSource(strings = {"SINEX", "campaign"})
    void theSolutionIsDrawnToThemOrHeld(String source) {
        Path file = source.equals("SINEX") ? sinex : campaign(given);
        double free = distanceMm(process("free", file).expect(0), given);
        Run constrained = process("constrained", file).expect(0).applied(DAY, "given coordinates", "sigma of 3");
        Run fixed = process("fixed", file).expect(0);

        Figures.between(
                "BRUS constrained to the " + source + ", mm from it", distanceMm(constrained, given), 0.2, 0.9 * free);
        Figures.atMost("BRUS held to the " + source + ", mm from it", distanceMm(fixed, given), 0.1);
        assertFalse(fixed.err().contains(SUSPICION), fixed.err());
    }

    @Test
    void aCampaignFiveCentimetresOffWinsOverTheSinexAndGetsAWarning() {
        double[] wrong = {given[0], given[1] + 0.05, given[2]};

        Run run = process("fixed", campaign(wrong), sinex).expect(0);

        run.says("warning: BRUS", "mm from the free solution", SUSPICION).records(DAY, SUSPICION);
        assertEquals(0, distanceMm(run, wrong), 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"constrained", "fixed"})
    void noneGivenIsAnErrorWithTheRemedy(String mode) {
        Run run = process(mode);

        run.expect(2).says("error:", "no coordinates are given for BRUS", "SINEX", "--set coordinates=free");
        assertEquals(List.of(), run.stationDays());
    }

    private Run process(String mode, Path... coordinates) {
        List<Path> inputs = new ArrayList<>(List.of(folder.resolve("obs/brus2820.11d.gz"), folder.resolve("products")));
        inputs.addAll(List.of(coordinates));
        return Product.process(inputs, "--set", "coordinates=" + mode);
    }

    private static Path campaign(double[] position) {
        String text = String.format(
                Locale.ROOT,
                "campaign = 1\nstation.BRUS.position = %.4f %.4f %.4f\n",
                position[0],
                position[1],
                position[2]);
        return Folders.newFile("brus.campaign", text.getBytes(StandardCharsets.UTF_8));
    }

    private static double distanceMm(Run run, double[] from) {
        JsonArray position = run.summary(DAY).getAsJsonArray("position_m");
        return 1000
                * Math.sqrt(IntStream.range(0, 3)
                        .mapToDouble(i -> Math.pow(position.get(i).getAsDouble() - from[i], 2))
                        .sum());
    }
}
