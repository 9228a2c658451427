package org.brume.acceptance.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    @Test
    void interpolatesAcrossEmptyCellsAndNeverExtrapolates() {
        Csv series = table("00:10,2.0", "00:20,", "00:30,6.0");
        Csv reference = table("00:00,9.0", "00:10,1.0", "00:15,10.0", "00:25,", "00:31,9.0");

        Differences differences = Differences.of(series, reference, "ztd_m");

        assertEquals(List.of(1.0, -7.0), differences.values());
        assertEquals(-3, differences.bias(), 1e-12);
        assertEquals(5, differences.rms(), 1e-12);
    }

    private static Csv table(String... rows) {
        String text = "time,ztd_m\n2024-06-01T" + String.join("\n2024-06-01T", rows);
        return Csv.read(Folders.newFile("series.csv", text.getBytes(StandardCharsets.UTF_8)));
    }
}
