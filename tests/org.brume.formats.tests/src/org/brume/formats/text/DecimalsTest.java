package org.brume.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static double parse(String text) {
        return Decimals.parse(("9" + text + "9").getBytes(StandardCharsets.ISO_8859_1), 1, text.length() + 1);
    }

    @Test
    void agreesWithTheJdkToTheLastBit() {
        var random = new Random(1);
        for (int trial = 0; trial < 50_000; trial++) {
            var text = new StringBuilder();
            random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), '.').insert(0, random.nextBoolean() ? "-" : "");
            text.append(random.nextBoolean() ? "" : "E" + (random.nextInt(80) - 40));
            assertEquals(Double.parseDouble(text.toString()), parse(" " + text + " "), text::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({"1.5D+03, 1500", "-.25d-1, -0.025", "+7, 7", "1.D-30, 1e-30", "9007199254740993, 9007199254740993"})
    void readsFortranForms(String text, double expected) {
        assertEquals(expected, parse(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"NaN", "Infinity", "-", ".", "1.2.3", "1 2", "1,5", "1e", "1e+", "1e999", "0x10", "1f", "***"})
    void marksWhatIsNoFiniteNumber(String text) {
        assertTrue(Double.isInfinite(parse(text)));
    }

    @Test
    void readsBlanksAsNotANumber() {
        assertEquals(Double.NaN, parse(" \t "));
        assertEquals(Double.NaN, parse(""));
    }
}
