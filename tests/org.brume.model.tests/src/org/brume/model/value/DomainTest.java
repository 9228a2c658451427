package org.brume.model.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.brume.core.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DomainTest {
    private static final Numbers POSITIVE = new Numbers(false, 0, true, Double.POSITIVE_INFINITY, "mm");
    private static final Numbers WHOLE = new Numbers(true, 1, false, 3600, "s");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"7.0|7", "+7|7", "010|10", ".5|0.5", "0,3|0.3", "0,125|0.125", "1.500|1.5", "2.53E-5|0.0000253"})
    void spellsNumbersOneWay(String typed, String value) {
        assertEquals(value, POSITIVE.readAndCheck("sigma", typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "7d", "7f", "0x10", "0x1p3", "1_000", "1 000", "7 mm", "1,000.5", "."})
    void refusesWhatIsNoNumber(String typed) {
        assertRefused(POSITIVE, typed, "not a number. Give a number above 0 (in mm, without the unit).");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-0", "-1", "1e-999"})
    void excludesAnOpenBound(String typed) {
        assertRefused(POSITIVE, typed, "out of range");
    }

    @Test
    void includesClosedBounds() {
        assertEquals("1", WHOLE.readAndCheck("interval", "1"));
        assertEquals("3600", WHOLE.readAndCheck("interval", "3600.0"));
        assertRefused(WHOLE, "3601", "from 1 to 3600");
    }

    @Test
    void guessesNoThousandsAndRoundsNothing() {
        assertRefused(POSITIVE, "1,500", "Write 1.500 or 1500.");
        assertRefused(WHOLE, "1.000", "not a whole number");
        assertRefused(WHOLE, "30.5", "not a whole number");
        assertRefused(WHOLE, "4294967326", "too large");
        assertRefused(POSITIVE, "1e999", "too large");
    }

    @Test
    void aMisspeltSwitchIsNotFalse() {
        assertEquals("true", new Domain.Flag().read("windUp", "Yes"));
        assertEquals("false", new Domain.Flag().read("windUp", "FALSE"));
        assertRefused(new Domain.Flag(), "ture", "Did you mean true?");
    }

    @Test
    void wordsIgnoreCaseAndSuggestTheNearest() {
        Domain words = new Domain.OneOf(List.of("fail", "warn"));
        assertEquals("warn", words.read("missingAntenna", "WARN"));
        assertRefused(words, "warning", "Did you mean warn? Choose from: fail, warn.");
    }

    @Test
    void tellsUnsupportedSystemsFromUnknownLetters() {
        Domain systems = new Systems("G");
        assertEquals("G", systems.readAndCheck("systems", "g"));
        assertRefused(systems, "GE", "Galileo is not supported yet");
        assertRefused(systems, "GPS", "\"P\" is not the letter of a system. Give G (GPS).");
        assertRefused(systems, "", "has no value");
    }

    private static void assertRefused(Domain domain, String typed, String words) {
        String message = assertThrows(ProblemException.class, () -> domain.readAndCheck("key", typed))
                .getMessage();
        assertTrue(message.contains(words), message);
    }
}
