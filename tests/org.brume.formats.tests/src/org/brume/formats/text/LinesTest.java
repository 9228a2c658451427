package org.brume.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    /** Gives one byte at a time, so that every line end falls on the edge of a read. */
    private static Source trickle(String text) {
        return new Source("file", "file", () -> new ByteArrayInputStream(bytes(text)) {
            @Override
            public synchronized int read(byte[] target, int offset, int count) {
                return super.read(target, offset, Math.min(count, 1));
            }
        });
    }

    private static List<String> all(Source source) {
        List<String> all = new ArrayList<>();
        try (Lines lines = Lines.open(source)) {
            while (lines.next()) {
                all.add(lines.line());
            }
        }
        return all;
    }

    private static String failureOf(Source source) {
        return assertThrows(ProblemException.class, () -> all(source)).getMessage();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\n\nb \n", "a\r\n\r\nb \r\n", "a\r\rb \r", "a\n\nb ", "\u00ef\u00bb\u00bfa\n\r\nb \n"})
    void splitsAtAnyLineEnd(String text) {
        assertEquals(List.of("a", "", "b "), all(Source.of("file", bytes(text))));
        assertEquals(List.of("a", "", "b "), all(trickle(text)));
    }

    @Test
    void readsBeyondItsBufferAndThroughNestedCompression() throws IOException {
        List<String> expected =
                IntStream.range(0, 40_000).mapToObj(Integer::toString).toList();
        byte[] content = bytes(String.join("\r\n", expected));
        assertEquals(expected, all(Source.of("file", content)));
        assertEquals(expected, all(Source.of("file", gzip(gzip(content)))));
        assertEquals("0\r\n1", Lines.head(Source.of("file", gzip(content)), 4));
    }

    @Test
    void readsFieldsByColumn() {
        try (Lines lines = Lines.open(trickle(" 12 -3.5 Z\u00fcrich\n1.5x"))) {
            assertTrue(lines.next());
            assertEquals(12, lines.integer(0, 3, "it"));
            assertEquals(-3.5, lines.decimal(3, 8, "it"));
            assertEquals("Z\u00fcrich", lines.text(8, 80));
            assertEquals(Double.NaN, lines.optionalDecimal(40, 50, "it"));
            assertThrows(ProblemException.class, () -> lines.decimal(40, 50, "it"));
            assertThrows(ProblemException.class, () -> lines.integer(3, 8, "it"));
            assertEquals(Epoch.of(1980, 1, 6, 0, 0, 0), lines.epoch(80, 1, 6, 0, 0, 0));
            assertEquals(Epoch.of(2079, 1, 6, 0, 0, 0), lines.epoch(79, 1, 6, 0, 0, 0));
            lines.hold();
            assertTrue(lines.next() && lines.number() == 1 && lines.isTerminated());
            assertTrue(lines.next() && !lines.isTerminated());
            String message = assertThrows(ProblemException.class, () -> lines.decimal(0, 4, "it"))
                    .getMessage();
            assertTrue(message.startsWith("file, line 2: the file is truncated: it is not a number"), message);
        }
    }

    @Test
    void looksAheadWithoutLosingItsPlace() {
        try (Lines lines = Lines.open(trickle("a\r\nb\r\n \r\nc\r\n \r\n"))) {
            List<String> seen = new ArrayList<>();
            while (lines.next()) {
                seen.add(lines.isRestBlank() + lines.line());
            }
            assertEquals(List.of("falsea", "falseb", "false ", "truec", "true "), seen);
        }
    }

    @Test
    void namesWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
        byte[] packed = gzip(bytes("some text\n"));
        assertTrue(failureOf(Source.of("file", Arrays.copyOf(packed, packed.length - 3)))
                .contains("truncated"));
        packed[packed.length - 6] ^= 1;
        assertTrue(failureOf(Source.of("file", packed)).contains("damaged"));
        assertTrue(failureOf(Source.of(folder.resolve("absent"))).contains("no such file"));
        assertTrue(failureOf(Source.of("file", new byte[70_000])).contains("longer than"));
    }
}
