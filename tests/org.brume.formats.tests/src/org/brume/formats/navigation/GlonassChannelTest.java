package org.brume.formats.navigation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;

class GlonassChannelTest extends ReaderContract {
    private static final String ZERO = " 0.000000000000E+00";
    private static final FileInfo INFO = new FileInfo.NavigationInfo(Epoch.of(2021, 3, 4, 0, 15, 18));

    private static String header(String version, String type, String system) {
        return String.format(
                Locale.ROOT,
                "%9s%11s%-20s%-20sRINEX VERSION / TYPE\n%60sEND OF HEADER\n",
                version,
                "",
                type,
                system,
                "");
    }

    /** The health before the channel and the age after it have values that could pass for channels. */
    private static String record(String start, int indent, double channel) {
        var text = new StringBuilder(start + ZERO.repeat(3) + "\n");
        for (double last : new double[] {1, channel, 3}) {
            text.append(" ".repeat(indent) + ZERO.repeat(3) + String.format(Locale.ROOT, "%19.12E\n", last));
        }
        return text.toString();
    }

    private static String record(String satellite, double channel) {
        return record(satellite + " 2021 03 04 00 15 00", 4, channel);
    }

    @Override
    protected String sample() {
        return header("3.04", "N: GNSS NAV DATA", "M: MIXED") + record("S23", 9) + record("R02", -4) + record("R11", 0);
    }

    @Override
    protected boolean showsCut(String start) {
        int lastLine = start.length() - start.lastIndexOf('\n') - 1;
        return lastLine > 0 && lastLine < 80;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        Map<String, Double> values = new HashMap<>();
        GlonassChannelReader.read(source, warnings::add)
                .forEach((satellite, channel) -> values.put(satellite.toString(), (double) channel));
        return values;
    }

    @Test
    void readsEachVersion() {
        String second = header("2.11", "GLONASS NAV DATA", "")
                + (record(" 2 21  3  4  0 15  0.0", 3, 252) + record("11 21  3  4  0 15  0.0", 3, 0)).replace('E', 'D');
        String fourth = header("4.02", "N: GNSS NAV DATA", "R: GLONASS")
                + "> EPH R02 FDMA\n" + record("R02", -4)
                + "> EPH R02 L3OC\n" + record("R02", 0.25)
                + "> STO R02 FDMA\n    2021 03 04 00 00 00 GLUT\n"
                + "> EPH R11 FDMA\n" + record("R11", 0);
        for (String text : List.of(second, sample(), fourth)) {
            assertEquals(Map.of("R02", -4.0, "R11", 0.0), values(source(text)));
            assertEquals(INFO, Recognizer.recognize(source(text)));
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void leavesOutASatelliteInDoubt() {
        assertEquals(Map.of("R11", 0.0), values(source(sample() + record("R02", 5) + record("R02", -4))));
        assertWarnedOnce("R02 has both frequency channels -4 and 5");
        assertEquals(
                2,
                values(source(sample() + record("R03", 99) + record("R00", 1))).size());
        assertWarnedOnce("R03 has the impossible frequency channel 99");
    }

    @Test
    void refusesADamagedRecord() {
        assertRefused(edited("-4.000000000000E+00", "-4.500000000000E+00"), 9, "not a whole number");
        assertRefused(edited("-4.000000000000E+00", ""), 9, "missing");
        assertRefused(edited("    " + ZERO.repeat(3) + "-4.000000000000E+00\n", ""), 10, "incomplete");
        assertRefused(edited("3.04", "5.00"), 1, "not supported");
    }

    @Test
    void hasNoUseForFilesWithoutGlonass() {
        for (String text : List.of(
                header("2.11", "N: GPS NAV DATA", "") + record(" 2 21  3  4  0 15  0.0", 3, 1),
                header("3.04", "N: GNSS NAV DATA", "E: GALILEO"),
                header("3.04", "N: GNSS NAV DATA", "M: MIXED") + record("S23", 1))) {
            assertTrue(Recognizer.recognize(source(text)) instanceof FileInfo.Unused);
            assertThrows(ProblemException.class, () -> values(source(text)));
        }
    }

    @Test
    void readsARealFileOfVersion4() {
        assertEquals(
                5.0,
                values(shared("formats/rinex-nav/KMS300DNK_R_20221591000_01H_MN.rnx.gz"))
                        .get("R03"));
        assertEquals(List.of(), warnings);
    }

    @Test
    void agreesWithTheObservationHeaderOfItsStation() throws IOException {
        Map<String, Double> expected = new HashMap<>();
        try (Lines lines = Lines.open(
                Source.of(sharedFiles("^ESBC", "cases/esbc-2020-177/obs").get(0)))) {
            while (lines.next() && !lines.has(60, "END OF HEADER")) {
                for (int at = 4; lines.has(60, "GLONASS SLOT") && at < 60 && lines.at(at) == 'R'; at += 7) {
                    expected.put(lines.text(at, at + 3), lines.decimal(at + 3, at + 6, "the channel"));
                }
            }
        }
        assertTrue(expected.size() > 20);
        assertEquals(expected, values(shared("formats/rinex-nav/ESBC00DNK_R_20201770000_01D_MN.rnx.gz")));
        assertEquals(List.of(), warnings);
    }
}
