package org.brume.formats.rinex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationIdsTest {
    @ParameterizedTest
    @CsvSource({
        "ESBC00DNK, any.rnx, ESBC00DNK",
        "esbc00dnk roof, any.rnx, ESBC00DNK",
        "ESBC, ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz, ESBC00DNK",
        "ZIMM, ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz, ZIMM",
        "Zimmerwald, abcd0010.21o, ZIMM",
        "ESBC00DNKX, any.rnx, ESBC",
        "st, any.rnx, ST",
        "'', algo0010.16o, ALGO",
        "'', ESBC00DNK_R.rnx, ESBC00DNK",
        "../x, any.rnx, ___X"
    })
    void namesAStation(String marker, String file, String expected) {
        assertEquals(expected, StationIds.of(marker, file));
    }

    @ParameterizedTest
    @CsvSource({"ESBC, esbc00dnk, true", "ESBC00DNK, ESBC00DNK, true", "ESBC00DNK, ESBC01DNK, false", "ESB, ESBC, false"
    })
    void matchesShortAndLongIds(String first, String second, boolean expected) {
        assertEquals(expected, StationIds.match(first, second));
        assertEquals(expected, StationIds.match(second, first));
    }
}
