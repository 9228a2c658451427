package org.brume.formats.observation;

import static org.brume.formats.observation.Fixtures.ALL;
import static org.brume.formats.observation.Fixtures.assertSameCells;
import static org.brume.formats.observation.Fixtures.assertSameObservations;
import static org.brume.formats.observation.Fixtures.assertWellFormed;
import static org.brume.formats.observation.Fixtures.cells;
import static org.brume.formats.observation.Fixtures.column;
import static org.brume.formats.observation.Fixtures.read;
import static org.brume.formats.observation.Fixtures.readShared;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.FileInfo.ObservationInfo;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealObservationsTest {
    private static final String PHONE = "GEOP092I.24o.gz";

    @Test
    void readsEveryFile() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(SharedData.path(""))) {
            files = all.filter(file -> Stream.of("obs", "rinex-obs", "hatanaka").anyMatch(file.getParent()::endsWith))
                    .filter(file -> !file.toString().matches(".*\\.(zip|bz2)") && !file.endsWith(PHONE))
                    .toList();
        }
        assertTrue(files.size() > 60);
        for (Path file : files) {
            var read = read(Source.of(file), ALL);
            assertWellFormed(read.observations());
            ObservationInfo head = ObservationReader.head(Source.of(file));
            assertEquals(read.observations().marker().station(), head.station());
            assertTrue(head.first().nanos() <= read.observations().times()[0]);
            if (file.getParent().endsWith("obs")) {
                read.assertWarns();
            }
        }
    }

    @Test
    void refusesThePhoneThatDeclaresItselfMoving() {
        Source phone = Source.of(SharedData.path("formats/rinex-obs/" + PHONE));
        var error = assertThrows(ProblemException.class, () -> read(phone, ALL));
        assertEquals(36, error.problem().line());
        assertTrue(error.problem().cause().contains("antenna is moving"));
    }

    @Test
    void readsTheExampleOfTheFormatDescription() {
        var read = readShared("formats/rinex-obs/aiub0000.00o");
        assertArrayEquals(
                new double[] {-0.12, -28_688.027, -141_858.836, -333_820.093, -387_242.571}, read.values("G09", "L1"));
        assertArrayEquals(
                new byte[] {0, 1, 0}, column(read.observations(), "G16", "L1").lossOfLock());
    }

    @ParameterizedTest
    @CsvSource({
        "ACOR00ESP_R_20213550000_01D_30S_MO.crx, ACOR00ESP_R_20213550000_01D_30S_MO.rnx",
        "KMS300DNK_R_20221591000_01H_30S_MO.crx, ../rinex-obs/KMS300DNK_R_20221591000_01H_30S_MO.rnx",
        "AJAC3550.21D, AJAC3550.21O",
        "DUTH0630.22D, DUTH0630.22O",
        "KOSG0010.95D, KOSG0010.95O",
        "VLNS0010.22D, VLNS0010.22O",
        "aopr0010.17d, aopr0010.17o",
        "brst155h.20d.gz, brst155h.20o.gz",
        "pdel0010.21d, pdel0010.21o",
        "wsra0010.21d, wsra0010.21o"
    })
    void compactFilesEqualTheirPlainTwins(String compact, String plain) {
        for (Set<GnssSystem> systems : List.of(ALL, Set.of(GnssSystem.GPS))) {
            var expected = read(Source.of(SharedData.path("formats/hatanaka/" + plain)), systems);
            var actual = read(Source.of(SharedData.path("formats/hatanaka/" + compact)), systems);
            assertSameObservations(expected.observations(), actual.observations());
            assertEquals(expected.file().skipped(), actual.file().skipped());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "formats/rinex-obs/delf0010.21o.gz",
                "formats/rinex-obs/ac660270.18o.Z",
                "formats/rinex-obs/KMS300DNK_R_20221591000_01H_30S_MO.rnx",
                "formats/hatanaka/arol0090.01d.Z",
                "formats/hatanaka/YEBE00ESP_R_20230891800_01H_30S_MO.crx.gz",
                "cases/brus-cagz-2011/obs/brus2820.11d.gz"
            })
    void agreesWithOrekit(String name) throws IOException {
        assertSameCells(
                OrekitOracle.read(SharedData.path(name)), cells(readShared(name).observations()));
    }

    /** Values only: Orekit keeps a flag across a blank value or an absent satellite, where CRX2RNX clears it. */
    @Test
    void agreesWithOrekitOnTheValuesOfADayWithGaps() throws IOException {
        String name = "cases/sio-2024-328/obs/sio53280.24d.gz";
        var expected = OrekitOracle.read(SharedData.path(name));
        var actual = cells(readShared(name).observations());
        assertEquals(expected.size(), actual.size());
        expected.forEach(
                (cell, value) -> assertEquals(value.value(), actual.get(cell).value(), cell::toString));
    }
}
