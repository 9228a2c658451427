package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brume.acceptance.support.Differences;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.brume.acceptance.support.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each satellite system gives the same atmosphere on real data, and one that cannot be used is named. */
class SystemsTest {
    private static final String ESBC = "esbc-2020-177";
    private static final String DAY = "ESBC00DNK/2020-177";

    @ParameterizedTest
    @CsvSource({"E, Galileo, 4", "R, GLONASS, 5"})
    void aSystemAloneAgreesWithGps(String letter, String name, double limitMm) {
        Run gps = alone("G");
        Run other = alone(letter);

        Figures.atMost(
                "ESBC " + name + " against GPS, ZTD RMS, mm",
                Differences.zenithRmsMm(other.zenith(DAY), gps.zenith(DAY)),
                limitMm);
        Figures.atMost(
                "ESBC " + name + " phase residuals over those of GPS", residualRms(other) / residualRms(gps), 1.3);
    }

    @ParameterizedTest
    @CsvSource({"sio-2024-328, SIO5/2024-328", "global-2016-044, TLSE/2016-044"})
    void glonassIsUsedByDefault(String name, String stationDay) {
        Map<String, Long> used = RealCases.processed(name).slantsBySystem(stationDay);

        Figures.atLeast(
                stationDay + " GLONASS observations over GPS",
                used.getOrDefault("R", 0L) / (double) used.get("G"),
                0.5);
    }

    @Test
    void theDefaultUsesEachSystemThatHasProducts() {
        assertEquals(
                Set.of("G", "R", "E"),
                RealCases.processed(ESBC).slantsBySystem(DAY).keySet());
    }

    @ParameterizedTest
    @CsvSource({"C, BeiDou", "J, QZSS"})
    void aDroppedSystemIsNamedWithTheReason(String letter, String name) {
        Run run = RealCases.processed(ESBC);

        run.says("warning:", name + " was not used", "no orbits").records(DAY, name + " was not used");
        run.skipped(DAY, name, "no orbits");
        assertTrue(run.number(DAY, "excluded_by_system", letter, "system_dropped") > 1000);
    }

    @ParameterizedTest
    @CsvSource({"true, a navigation file", "false, the observations"})
    void glonassChannelsThatTheHeaderLacksAreFoundElsewhere(boolean withNavigation, String origin) {
        Path folder = RealCases.folder(ESBC);
        String text = new String(
                Folders.gunzip(folder.resolve("obs/ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz")),
                StandardCharsets.ISO_8859_1);
        byte[] bare = text.replaceAll("(?m)^.{60}GLONASS SLOT / FRQ #.*\\R", "").getBytes(StandardCharsets.ISO_8859_1);
        List<Path> inputs = new ArrayList<>(List.of(Folders.newFile("bare.crx", bare)));
        inputs.addAll(Folders.matching(folder.resolve("products"), file -> withNavigation || !file.contains("_MN.")));

        Run run = Product.process(inputs, "--set", "systems=R").expect(0);

        Run fromHeader = alone("R").applied(DAY, "GLONASS channels", "21 from the header");
        run.applied(DAY, "GLONASS channels", "21 from " + origin);
        assertEquals(fromHeader.zenith(DAY), run.zenith(DAY));
    }

    private static Run alone(String letter) {
        Run run = RealCases.processed(ESBC, "--set", "systems=" + letter).expect(0);
        assertEquals(
                Set.of(letter),
                run.summary(DAY).getAsJsonObject("observations_used").keySet());
        return run;
    }

    private static double residualRms(Run run) {
        return Samples.rms(run.slants(DAY).numbers("residual_m").boxed().toList());
    }
}
