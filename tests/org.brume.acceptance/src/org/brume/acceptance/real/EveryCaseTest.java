package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.brume.acceptance.support.Csv;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every real case with observations runs. */
class EveryCaseTest {
    /** Half a day at 5 min; the shortest real day has 15 hours. */
    private static final int FEWEST_ROWS = 144;

    @ParameterizedTest
    @CsvSource({
        "roap-2009-181, 1",
        "algo-2016-001, 2",
        "esbc-2020-177, 1",
        "brus-cagz-2011, 12",
        "global-2016-044, 7",
        "zimm-2015-235, 2",
        "zimm-2021-001, 1"
    })
    void allStationDaysAreDone(String name, int stationDays) {
        Run run = RealCases.processed(name).expect(0);

        assertEquals(stationDays, run.stationDays().size(), run.stationDays().toString());
        assertEarthlyValues(run);
    }

    @Test
    void aMissingAntennaFailsItsOwnStationAndNamesTheRemedy() {
        Run run = RealCases.processed("sio-2024-328").expect(1);

        run.says("error: N551", "TRM115000.00", "--set missingAntenna=warn");
        assertEquals(List.of("ALAB/2024-328", "SIO5/2024-328", "ZLAB/2024-328"), run.stationDays());
        assertFalse(Files.exists(run.output().resolve("N551")));
        assertEarthlyValues(run);
    }

    @Test
    void theRemedyTurnsTheMissingAntennaIntoAWarning() {
        Run run = RealCases.processed("sio-2024-328", "--station", "N551", "--set", "missingAntenna=warn");

        run.expect(0).says("warning: N551", "TRM115000.00").records("N551/2024-328", "TRM115000.00");
        assertEarthlyValues(run);
    }

    /** The bounds reach from dry Lhasa at 3600 m to the tropical coast. */
    private static void assertEarthlyValues(Run run) {
        for (String stationDay : run.stationDays()) {
            // Where the observations have a gap, the cells are empty.
            List<Csv.Row> filled = run.zenith(stationDay).rows().stream()
                    .filter(row -> !row.text("ztd_m").isEmpty())
                    .toList();
            assertTrue(filled.size() >= FEWEST_ROWS, stationDay);
            for (Csv.Row row : filled) {
                assertTrue(row.number("ztd_m") > 1.4 && row.number("ztd_m") < 2.8, () -> stationDay + " " + row);
                assertTrue(Double.isFinite(row.number("iwv_kg_m2")), () -> stationDay + " " + row);
            }
        }
    }
}
