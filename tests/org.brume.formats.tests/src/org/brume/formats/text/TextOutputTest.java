package org.brume.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextOutputTest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final TextOutput out = new TextOutput(bytes);

    private String written() throws IOException {
        out.flush();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 3, 1.500", "-0.0626, 3, -0.063", "-0.0001, 3, 0.000", "9.9996, 3, 10.000", "42, 0, 42"})
    void roundsToFixedDecimals(double value, int decimals, String expected) throws IOException {
        out.fixed(value, decimals);
        assertEquals(expected, written());
    }

    @Test
    void fillsFields() throws IOException {
        out.left("abcdef", 3)
                .left("\u00fc\nx", 4)
                .fixed(-1.5, 6, 1)
                .put("\u00fc")
                .newLine();
        assertEquals("abc  x   -1.5\u00fc\n", written());
    }

    @Test
    void refusesNumbersThatItCannotWrite() {
        assertThrows(IllegalArgumentException.class, () -> out.fixed(1000, 5, 1));
        assertThrows(IllegalArgumentException.class, () -> out.fixed(Double.NaN, 1));
        assertThrows(IllegalArgumentException.class, () -> out.fixed(1e17, 3));
    }

    @Test
    void keepsTheOrderBeyondItsBuffer() throws IOException {
        var expected = new StringBuilder();
        for (long thousandths = 0; thousandths < 30_000; thousandths++) {
            out.fixed(thousandths / 1e3, 3).put(' ');
            expected.append(BigDecimal.valueOf(thousandths, 3)).append(' ');
        }
        out.put("x".repeat(70_000));
        assertEquals(expected + "x".repeat(70_000), written());
    }
}
