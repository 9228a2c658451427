package org.brume.formats.coordinates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.brume.core.geodesy.Vector3;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;

class CrdTest extends ReaderContract {
    @Override
    protected String sample() {
        return """
                A week's solution                                                10-JAN-21 07:00
                --------------------------------------------------------------------------------
                LOCAL GEODETIC DATUM: IGb14             EPOCH: 2021-01-06 12:00:00

                NUM  STATION NAME           X (M)          Y (M)          Z (M)     FLAG

                  1  abcd 12345M001    4000000.10000  -300000.20000  4950000.30000    W
                 12  EFGH00NOR         2100000.40000   700000.50000  5960000.60000    A
                """;
    }

    @Override
    protected boolean showsCut(String start) {
        String lastLine = start.substring(start.lastIndexOf('\n') + 1);
        // The first row is whole with or without its flag.
        return !lastLine.isBlank() && !lastLine.contains("4950000.30000");
    }

    @Override
    protected Map<String, Double> values(Source source) {
        Map<String, Double> values = new HashMap<>();
        for (StationCoordinate coordinate : CoordinateReader.read(source, warnings::add)) {
            values.put(coordinate.station(), coordinate.position().z());
        }
        return values;
    }

    @Test
    void readsRowsInColumnsOrTypedByHand() {
        var expected = new StationCoordinate(
                "ABCD",
                "IGb14",
                new Vector3(4_000_000.1, -300_000.2, 4_950_000.3),
                Optional.of(Epoch.of(2021, 1, 6, 12, 0, 0)),
                new Vector3(0, 0, 0),
                Optional.empty(),
                Optional.empty());
        for (String text :
                List.of(sample(), sample().replaceAll(" {2,}", "\t"), sample().replaceAll(" +[WA]\n", "\n"))) {
            assertEquals(new FileInfo.CoordinateInfo(), Recognizer.recognize(source(text)));
            assertEquals(
                    expected, CoordinateReader.read(source(text), warnings::add).get(0));
            assertEquals(Set.of("ABCD", "EFGH00NOR"), values(source(text)).keySet());
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void leavesOutRoughAndImpossiblePositions() {
        for (String flag : List.of("", "R", "C")) {
            assertEquals(
                    Set.of("ABCD"), values(edited("  A\n", "  " + flag + "\n")).keySet());
            assertWarnedOnce("left out: EFGH00NOR");
        }
        assertEquals(Set.of("ABCD"), values(edited("5960000.6", "5960.6")).keySet());
        assertWarnedOnce("EFGH00NOR is not on the Earth");
    }

    @Test
    void refusesWhatWouldBeAWrongValue() {
        assertRefused(edited("4000000.10000", "4000000,10000"), 7, "X, Y and Z");
        assertRefused(edited("-300000.20000", "NaN"), 7, "X, Y and Z");
        assertRefused(edited("  1  abcd", "     abcd"), 7, "X, Y and Z");
        assertRefused(edited("2021-01-06", "06.01.2021"), 3, "YYYY-MM-DD");
        assertTrue(Recognizer.recognize(edited(" X (M)", "VX (M/Y)")) instanceof FileInfo.Unknown);
    }

    @Test
    void readsARealFile() {
        Map<String, Double> values = values(shared("formats/station-info/kartverket.CRD"));
        assertEquals(6, values.size());
        assertEquals(5_906_186.08412, values.get("0ABI"));
        assertWarnedOnce("left out: REYZ");
    }
}
