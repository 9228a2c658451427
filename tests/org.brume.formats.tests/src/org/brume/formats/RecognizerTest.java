package org.brume.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo.LoadingInfo;
import org.brume.formats.FileInfo.ObservationInfo;
import org.brume.formats.FileInfo.RotationInfo;
import org.brume.formats.FileInfo.Unknown;
import org.brume.formats.FileInfo.Unused;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecognizerTest {
    /** The kind that a sample's path implies; the first match counts. */
    private static final List<Map.Entry<String, String>> KINDS = List.of(
            Map.entry(".*\\.(zip|bz2|html|nc|log|cost|tro|\\d\\dzpd|\\d\\dn)", "Unused"),
            Map.entry(".*\\.(bia|bsx|dcb)", "BiasInfo"),
            Map.entry(".*_mn\\.rnx", "NavigationInfo"),
            Map.entry(".*\\.(snx|ssc|crd)", "CoordinateInfo"),
            Map.entry(".*/(vmf[3g]_\\d{8}\\.h\\d\\d|orography_ell[^/]*|gpt[^/]*\\.grd)", "GridInfo"),
            Map.entry(".*/(obs|rinex-obs|hatanaka)/.*", "ObservationInfo"),
            Map.entry(".*\\.sp3", "OrbitInfo"),
            Map.entry(".*\\.clk(_05s)?", "ClockInfo"),
            Map.entry(".*\\.atx", "AntennaInfo"),
            Map.entry(".*\\.blq", "LoadingInfo"),
            Map.entry(".*\\.erp", "RotationInfo"),
            Map.entry(".*/rinex-met/.*|.*\\.\\d\\dm", "WeatherInfo"),
            Map.entry(".*", "Unknown"));

    private static FileInfo recognize(String text) {
        return Recognizer.recognize(Source.of("file", text.getBytes(StandardCharsets.ISO_8859_1)));
    }

    private static String sample(String path) throws IOException {
        return Files.readString(SharedData.path(path), StandardCharsets.ISO_8859_1);
    }

    @Test
    void recognisesEverySampleWithoutItsName() throws IOException {
        Path root = SharedData.path("");
        List<Path> files;
        try (Stream<Path> all = Files.walk(root)) {
            files = all.filter(Files::isRegularFile).toList();
        }
        assertTrue(files.size() > 200);
        for (Path file : files) {
            String name =
                    root.relativize(file).toString().toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|z)$", "");
            String expected = KINDS.stream()
                    .filter(kind -> name.matches(kind.getKey()))
                    .findFirst()
                    .orElseThrow()
                    .getValue();
            FileInfo info = Recognizer.recognize(new Source(name, "file", () -> Files.newInputStream(file)));
            assertEquals(expected, info.getClass().getSimpleName(), name);
        }
    }

    @Test
    void takesTheFirstEpochFromTheDataAndTheLastFromTheHeader() throws IOException {
        String text =
                sample("formats/hatanaka/pdel0010.21d").replace("2021    01    01    00", "2020    01    01    00");
        Epoch first = Epoch.of(2021, 1, 1, 0, 0, 0);
        assertEquals(new ObservationInfo("PDEL", first, Optional.of(first.plusSeconds(86_370))), recognize(text));
        assertEquals(
                new ObservationInfo("PDEL", first, Optional.empty()),
                recognize(text.replace("2021    01    01    23", "2019    01    01    23")));
    }

    @Test
    void readsOnlyTheHead() throws IOException {
        byte[] whole = Files.readAllBytes(SharedData.path("formats/rinex-obs/delf0010.21o.gz"));
        assertTrue(Recognizer.recognize(Source.of("cut", Arrays.copyOf(whole, 3000))) instanceof ObservationInfo);
        assertThrows(ProblemException.class, () -> Recognizer.recognize(Source.of("cut", Arrays.copyOf(whole, 100))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "formats/hatanaka/aopr0010.17o", "formats/hatanaka/aopr0010.17d", "formats/clock/COD20352.CLK",
                "formats/antex/igs14-small.atx", "formats/blq/complete-format.blq", "formats/erp/igs17127.erp",
                "meteo/rinex-met/gode0030.96m"
            })
    void survivesAnEditorButNotATruncatedHead(String path) throws IOException {
        String text = sample(path);
        assertEquals(recognize(text), recognize("\u00ef\u00bb\u00bf" + text.replace("\n", "  \r\n")));
        var error = assertThrows(ProblemException.class, () -> recognize(text.substring(0, 200)));
        assertTrue(error.getMessage().contains("truncated"), error.getMessage());
    }

    @Test
    void refusesAFirstLineThatIsCut() {
        assertThrows(ProblemException.class, () -> recognize("     3.04           OBSERVATION DATA    M"));
    }

    @Test
    void tellsTablesWithoutHeadersByTheirRows() {
        String tides = " .001".repeat(11) + "\n";
        String day = "60000.50 1 2 3 4 5 6 7 8 9 10\n";
        assertEquals(new LoadingInfo(), recognize("  SITE\n" + tides.repeat(6)));
        assertEquals(new RotationInfo(), recognize("version 2\n" + day.repeat(6)));
        assertEquals(new RotationInfo(), recognize("  MJD Xpole Ypole UT1-UTC\n" + day.repeat(6)));
        assertTrue(recognize(tides.repeat(7)) instanceof Unknown);
        assertTrue(recognize("version 2\nof my notes\n") instanceof Unknown);
    }

    @Test
    void describesOtherFilesWithoutFailing() {
        assertEquals(new Unknown("an empty file"), recognize(""));
        assertEquals(new Unknown("a binary file"), recognize("\0".repeat(100_000)));
        assertEquals(new Unknown("a text file of no known format"), recognize("x".repeat(100_000)));
        assertEquals(new Unused("an HTML page"), recognize("\n<!doctype html>\n<title>Login</title>"));
        assertEquals(new Unused("an ORBEX file"), recognize("%=ORBEX  0.09\n"));
        assertTrue(recognize("\u00ff\u00fe \0 \0").toString().contains("UTF-16"));
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            var noise = new byte[random.nextInt(2000)];
            random.nextBytes(noise);
            assertTrue(Recognizer.recognize(Source.of("noise", noise)) instanceof Unknown);
        }
    }
}
