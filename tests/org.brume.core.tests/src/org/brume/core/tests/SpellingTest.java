package org.brume.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.brume.core.problem.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> KEYS =
            List.of("mask", "mapping", "meteo", "missingAntenna", "estimator", "systems");

    @ParameterizedTest
    @CsvSource({
        "maks, mask",
        "maping, mapping",
        "METEO, meteo",
        "antenna, missingAntenna",
        "elevationMask, mask",
        "system, systems",
        "est, estimator"
    })
    void findsWhatWasMeant(String typed, String meant) {
        assertEquals(Optional.of(meant), Spelling.nearest(typed, KEYS));
    }

    @Test
    void prefersTheFirstOfEquals() {
        assertEquals(Optional.of("gmf"), Spelling.nearest("xmf", List.of("gmf", "nmf")));
    }

    @Test
    void hasNoAnswerWithoutCandidates() {
        assertEquals(Optional.empty(), Spelling.nearest("mask", List.of()));
    }
}
