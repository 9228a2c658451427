package org.brume.formats.bias;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brume.core.product.Bias;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DcbTest extends ReaderContract {
    private static final String DATES = "MONTHLY GNSS P1-C1 DCB SOLUTION, YEAR 2019, MONTH 12";

    @Override
    protected String sample() {
        return """
                CODE'S MONTHLY GNSS P1-C1 DCB SOLUTION, YEAR 2019, MONTH 12      04-JAN-20 06:00
                --------------------------------------------------------------------------------

                DIFFERENTIAL (P1-C1) CODE BIASES FOR SATELLITES AND RECEIVERS:

                PRN / STATION NAME        VALUE (NS)  RMS (NS)
                ***   ****************    *****.***   *****.***
                G05                          -1.250       0.002
                G     ZIMM 14001M004          3.000       0.010
                R09   ZIMM 14001M004          4.000       0.010
                R09                           0.500       0.020
                """;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        Map<String, Double> values = new HashMap<>();
        for (Bias bias : BiasReader.read(source, ALL_SYSTEMS, warnings::add).entries()) {
            values.put(bias.satellite() + " " + bias.type() + "-" + bias.otherType(), bias.value());
        }
        return values;
    }

    @Override
    protected boolean showsCut(String start) {
        int lastLine = start.length() - start.lastIndexOf('\n') - 1;
        return lastLine > 0 && lastLine < 47;
    }

    @ParameterizedTest
    @CsvSource({"P1-C1, C1W-C1C, C1P-C1C", "P1-P2, C1W-C2W, C1P-C2P", "P2-C2, C2W-C2X, C2P-C2C"})
    void namesTheSignalsAsRinex3Does(String pair, String gps, String glonass) {
        assertEquals(
                Map.of("G05 " + gps, -1.25 * 0.299792458, "R09 " + glonass, 0.5 * 0.299792458),
                values(edited("P1-C1", pair)));
    }

    @Test
    void readsEachTableOfAFile() {
        String second = sample().substring(sample().indexOf("DIFFERENTIAL")).replace("P1-C1", "P1-P2");
        assertEquals(
                Set.of("G05 C1W-C1C", "R09 C1P-C1C", "G05 C1W-C2W", "R09 C1P-C2P"),
                values(source(sample() + "\n" + second)).keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "'MONTHLY GPS P1-C1 DCB SOLUTION, YEAR 2019, MONTH 12', 2019-12-01, 2020-01-01",
        "'MONTHLY GPS P1-C1 DCB SOLUTION, YEAR-MONTH 08-02', 2008-02-01, 2008-03-01",
        "'30-DAY GPS P1-C1 DCB SOLUTION, ENDING DAY 019, 2016', 2015-12-21, 2016-01-20",
        "'30-DAY GPS P1-C1 DCB SOLUTION, ENDING D030, 2004', 2004-01-01, 2004-01-31"
    })
    void takesTheDatesFromTheTitle(String title, LocalDate from, LocalDate until) {
        var expected = new FileInfo.BiasInfo("COD", Epoch.startOf(from), Epoch.startOf(until));
        assertEquals(expected, Recognizer.recognize(edited(DATES, title)));
        Bias bias = BiasReader.read(edited(DATES, title), ALL_SYSTEMS, warnings::add)
                .entries()
                .get(0);
        assertEquals(List.of(expected.from(), expected.until()), List.of(bias.from(), bias.until()));
    }

    @Test
    void refusesWhatWouldBeAWrongValue() {
        assertRefused(edited("-1.250", "   NaN"), 8, "G05 C1W-C1C");
        assertRefused(edited("-1.250", "-1,250"), 8, "not a number");
        assertRefused(edited("-1.250", "  -1.250"), 8, "shifted");
        assertRefused(edited("G05                          -1.250", "G05 -1.250"), 8, "the bias");
        assertRefused(edited("(P1-C1)", "(C1-C5)"), 4, "not supported");
        assertRefused(edited("MONTH 12", "MONTH 13"), 1, "no such date");
        assertRefused(edited(DATES, "OWN SOLUTION"), 1, "title with dates");
        assertTrue(Recognizer.recognize(edited(DATES, "OWN SOLUTION")) instanceof FileInfo.Unused);
    }
}
