package org.brume.acceptance.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.brume.acceptance.support.Campaign;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged and missing input gets a message that names the cause, and leaves nothing half-written. */
class BadInputTest {
    /** A gzipped day of observations, with the products for it. */
    private record Sample(String stationDay, Path observations, Path products) {
        static Sample of(String name) {
            if (name.equals("simulated")) {
                return new Sample(Campaign.FIRST, Campaign.observations(Campaign.FIRST), Campaign.PRODUCTS);
            }
            Path folder = RealCases.folder(name);
            return new Sample("ROAP/2009-181", folder.resolve("obs/roap1810.09o.gz"), folder.resolve("products"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulated", "roap-2009-181"})
    void aTruncatedGzipFileIsAnError(String name) {
        Sample sample = Sample.of(name);
        Path cut = Folders.newFile("cut.gz", firstHalf(Folders.bytes(sample.observations())));

        Run run = Product.process(List.of(cut, sample.products()));

        run.expect(2).says("error:", "cut.gz", "truncated", "Get the file again");
        assertEquals(List.of(), Folders.entries(run.output()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulated", "roap-2009-181"})
    void aTruncatedPlainFileIsKeptWithAWarning(String name) {
        Sample sample = Sample.of(name);
        Path cut = Folders.newFile("cut.rnx", firstHalf(Folders.gunzip(sample.observations())));

        Run run = Product.process(List.of(cut, sample.products()));

        run.expect(0).says("warning:", "cut.rnx, line", "truncated").records(sample.stationDay(), "truncated");
        double hours = run.zenith(sample.stationDay())
                        .numbers("ztd_m")
                        .filter(Double::isFinite)
                        .count()
                / 12.0;
        assertEquals(12, hours, 1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulated", "roap-2009-181"})
    void missingOrbitsAreNamed(String name) {
        Sample sample = Sample.of(name);
        List<Path> inputs = new ArrayList<>(List.of(sample.observations()));
        Folders.entries(sample.products()).stream()
                .filter(file -> !file.toLowerCase(Locale.ROOT).contains(".sp3"))
                .forEach(file -> inputs.add(sample.products().resolve(file)));

        Run run = Product.process(inputs);

        run.expect(2).says("error:", "no orbits", "Add the SP3 file");
        assertEquals(List.of(), Folders.entries(run.output()));
    }

    @Test
    void anEmptyFolderIsNamed() {
        Path empty = Folders.create("empty");

        Run run = Product.process(List.of(empty));

        run.expect(2).says("error:", "no observations", "no files in " + empty);
        assertEquals(List.of(), Folders.entries(run.output()));
    }

    @Test
    void oneBrokenStationDoesNotStopTheOthers() {
        Path cut = Folders.newFile("cut.gz", firstHalf(Folders.bytes(Campaign.observations(Campaign.FIRST))));
        List<String> sound = List.of("SM0200XXX/2024-153", "SM0200XXX/2024-154");

        Run run = Campaign.process(
                List.of(cut, Campaign.observations(sound.get(0)), Campaign.observations(sound.get(1))));

        run.expect(1).says("error: SM0100XXX 2024-153", "truncated");
        assertEquals(sound, run.stationDays());
        assertFalse(Files.exists(run.output().resolve("SM0100XXX")));
        assertEquals(
                Folders.hashes(Campaign.PROCESSED.output().resolve("SM0200XXX")),
                Folders.hashes(run.output().resolve("SM0200XXX")));
    }

    private static byte[] firstHalf(byte[] content) {
        return Arrays.copyOf(content, content.length / 2);
    }
}
