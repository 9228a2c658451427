package org.brume.acceptance.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.util.List;
import org.brume.acceptance.support.Campaign;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Choosing stations, and help with a mistyped word. */
class OptionsTest {
    @ParameterizedTest
    @ValueSource(strings = {"SM02", "SM0200XXX"})
    void aStationIsChosenByItsShortOrLongId(String name) {
        Run run = Product.process(Campaign.INPUTS, "--station", name).expect(0);

        assertEquals(List.of("SM0200XXX/2024-153", "SM0200XXX/2024-154"), run.stationDays());
    }

    @ParameterizedTest
    @CsvSource({
        "--set, maks=5, maks, mask",
        "--set, mapping=neill, neill, niell",
        "--set, missingAntenna=wran, wran, warn",
        "--strategy, clasic, clasic, classic"
    })
    void aWrongKeyValueOrPresetGetsTheNearestRightOne(String option, String value, String wrong, String right) {
        Run run = Product.process(Campaign.INPUTS, option, value);

        run.expect(2).says("error:", wrong, "Did you mean " + right + "?");
        assertFalse(Files.exists(run.output()));
    }

    @Test
    void aWrongCommandGetsTheNearestRightOne() {
        Product.run("proces").expect(2).says("error:", "\"proces\"", "Did you mean process?");
    }
}
