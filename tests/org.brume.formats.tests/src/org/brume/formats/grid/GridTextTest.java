package org.brume.formats.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.grid.GptGrid;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.formats.FileInfo.GridInfo;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated grids: the layouts of which there is no sample, and damage. */
class GridTextTest {
    private static final String HEADER = """
            ! Version:            1.0
            ! Data_types:         VMF3 (lat lon ah aw zhd zwd)
            ! Epoch:              2021 01 03 06 00  0.0
            ! Scale_factor:       1.e+00
            ! Range/resolution:   -87.5 87.5 2.5 357.5 5 5
            """;
    private static final String VALUES = "0.00120000 0.00050000 2.3000 0.1234";
    private static final String GPT2 =
            "100000 0 0 0 0 280 0 0 0 0 5 0 0 0 0 -6.5 0 0 0 0 40 60 1.2 0 0 0 0 0.5 0 0 0 0";
    private static final String PROFILE = " 3 0 0 0 0 270 0 0 0 0";

    @Test
    void v3grIsVmf3WithMoreColumns() {
        Source source = source(HEADER.replace("VMF3", "V3GR").replace("zwd", "zwd Gn_h Ge_h Gn_w Ge_w")
                + rows(5, VALUES + " -0.100 0.200 0.300 0.400"));
        assertEquals(
                Optional.of(new GridInfo(GridInfo.Kind.VMF3, Optional.of(Epoch.of(2021, 1, 3, 6, 0, 18)))),
                GridRecognizer.recognize(source));
        assertEquals(0.1234, VmfReader.read(source).wetDelay()[2591], 1e-8);
    }

    /** 100 m above the nodes p falls by exp(−0.012164); e is 801.42 Pa there, and falls as p or as its 4th power. */
    @ParameterizedTest
    @CsvSource({"34, GPT2 1x1, 791.73", "44, GPT2 1x1, 763.36", "64, GPT3 1x1, 763.36"})
    void climatologiesAreReadAtOneDegree(int columns, String label, double vapourPressure) {
        String values = GPT2 + (columns > 34 ? PROFILE : "") + (columns > 44 ? " 0".repeat(20) : "");
        GptGrid grid = GptReader.read(source("%  lat    lon   p:a0    A1\n" + rows(1, values)));
        Weather weather = grid.weather(new Geodetic(-0.5, -2, 200), Epoch.ofMjd(60_000));
        assertEquals(label, grid.label());
        assertEquals(98_791.0, weather.pressure(), 0.1);
        assertEquals(279.35, weather.temperature(), 1e-4);
        assertEquals(vapourPressure, weather.vapourPressure(), 0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "1.e+00, 1.e+03, 4, scale factor",
        "357.5 5 5, 357.5 5 2, 5, range and resolution",
        "2021 01 03, 2021 13 03, 3, no such date",
        "ah aw, aw ah, 2, data types",
        "87.5 7.5, 87.5 12.5, 7, latitude 87.5 and longitude 7.5",
        "2.3000, NaN, 6, not a number",
        "2.3000, 23.000, 6, hydrostatic delay is impossible",
        "2.3000, '', 6, 5 values instead of 6"
    })
    void damageIsReportedAtItsLine(String good, String bad, int line, String cause) {
        Source source = source((HEADER + rows(5, VALUES)).replace(good, bad));
        Problem problem = assertThrows(ProblemException.class, () -> VmfReader.read(source))
                .problem();
        assertEquals(line, problem.line());
        assertTrue(problem.cause().contains(cause), problem.cause());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 49, 5000})
    void aTruncatedGridIsRefused(int lost) {
        String text = HEADER + rows(5, VALUES);
        Source source = source(text.substring(0, text.length() - lost));
        assertTrue(assertThrows(ProblemException.class, () -> VmfReader.read(source))
                .getMessage()
                .contains("truncated"));
    }

    @ParameterizedTest
    @CsvSource({"orography_ell_5x5, 2", "orography_ell_5x5, 8", "orography_ell, 3", "orography_ell, 1000"})
    void aTruncatedOrographyIsKnownAndRefused(String file, int lost) throws IOException {
        String text = Files.readString(SharedData.path("models/vmf/" + file));
        Source source = source(text.substring(0, text.length() - lost));
        assertTrue(GridRecognizer.recognize(source).isPresent());
        assertTrue(assertThrows(ProblemException.class, () -> OrographyReader.read(source))
                .getMessage()
                .contains("truncated"));
    }

    @Test
    void otherTextIsNoGrid() {
        for (String text : List.of("12.50\n".repeat(500), "! a comment\n1 2 3\n", "% lat lon height\n1 2 3\n")) {
            assertEquals(Optional.empty(), GridRecognizer.recognize(source(text)));
        }
    }

    private static String rows(int step, String values) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < 180; row += step) {
            for (int column = 0; column < 360; column += step) {
                text.append(90 - row - step / 2.0).append(' ').append(column + step / 2.0);
                text.append(' ').append(values).append('\n');
            }
        }
        return text.toString();
    }

    private static Source source(String text) {
        return Source.of("grid", text.getBytes(StandardCharsets.US_ASCII));
    }
}
