package org.brume.formats.observation;

import static org.brume.formats.observation.Fixtures.ALL;
import static org.brume.formats.observation.Fixtures.TYPES_3;
import static org.brume.formats.observation.Fixtures.assertSameObservations;
import static org.brume.formats.observation.Fixtures.assertWellFormed;
import static org.brume.formats.observation.Fixtures.cells;
import static org.brume.formats.observation.Fixtures.header;
import static org.brume.formats.observation.Fixtures.line;
import static org.brume.formats.observation.Fixtures.read;
import static org.brume.formats.observation.Fixtures.seconds;
import static org.brume.formats.observation.Fixtures.single;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.brume.core.problem.ProblemException;
import org.brume.formats.Recognizer;
import org.brume.formats.observation.Fixtures.Cell;
import org.brume.formats.observation.Fixtures.Read;
import org.brume.formats.observation.Fixtures.Value;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(SharedData.path("formats/" + name));
    }

    @Test
    void keepsTheEpochsBeforeACutNumber() {
        String last = single(30, 3, 123_456.789);
        var read = read(header("3.04", TYPES_3), single(0, 1, 2), last.substring(0, last.length() - 2));
        assertArrayEquals(new double[] {0}, seconds(read.observations()));
        assertWellFormed(read.observations());
        read.assertWarns("is truncated; its epochs up to 2024-03-01T00:00:00 are used");
    }

    @Test
    void losesNothingWithoutTheLastLineEnd() {
        String types = line("G    2 L1C C1C", "SYS / # / OBS TYPES");
        var full = read(header("3.04", types), single(0, 1, 2).strip());
        assertArrayEquals(new double[] {2}, full.values("G01", "C1C"));
        full.assertWarns();
        var stripped = read(header("3.04", types), single(0, 1).strip());
        assertArrayEquals(new double[] {1}, stripped.values("G01", "L1C"));
        stripped.assertWarns("may be truncated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"aopr0010.17o", "AJAC3550.21O", "DUTH0630.22O", "KOSG0010.95D", "DUTH0630.22D", "wsra0010.21d"})
    void readsTheSameAfterAnEditorHasSavedTheFile(String name) throws IOException {
        String text = new String(sample("hatanaka/" + name), StandardCharsets.ISO_8859_1);
        Read original = read(text);
        for (String variant : List.of(
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", "   \n"),
                "\u00ef\u00bb\u00bf" + text,
                text + "\n\n",
                text + "\u001a")) {
            Read read = read(variant);
            assertSameObservations(original.observations(), read.observations());
            assertEquals(original.warnings(), read.warnings());
        }
        assertSameObservations(
                original.observations(),
                read(text.substring(0, text.length() - 1)).observations());
    }

    @ParameterizedTest
    @CsvSource({
        "hatanaka/aopr0010.17o, 1",
        "hatanaka/aopr0010.17d, 1",
        "hatanaka/AJAC3550.21O, 7",
        "hatanaka/AJAC3550.21D, 7",
        "hatanaka/DUTH0630.22O, 7",
        "hatanaka/VLNS0010.22D, 3",
        "hatanaka/arol0090.01d.Z, 97"
    })
    void aCutAtAnyOffsetNeverGivesAWrongValue(String name, int step) throws IOException {
        byte[] whole = sample(name);
        Map<Cell, Value> truth = cells(read(Source.of(name, whole), ALL).observations());
        int readable = 0;
        for (int length = 3; length < whole.length; length += step) {
            Read read;
            try {
                read = read(Source.of(name, Arrays.copyOf(whole, length)), ALL);
            } catch (ProblemException e) {
                assertEquals(0, readable, e.getMessage());
                assertTrue(length < 80 || e.getMessage().contains("truncated"), e.getMessage());
                continue;
            }
            readable += read.warnings().toString().contains("no line end") ? 0 : 1;
            assertPartOf(truth, read, name + " cut to " + length);
        }
        assertTrue(readable > 100);
    }

    /** All kept epochs are exact and whole, but for the last one after a warning that it may not be. */
    private static void assertPartOf(Map<Cell, Value> truth, Read read, String where) {
        long[] times = read.observations().times();
        long last = times[times.length - 1];
        boolean unsure = read.warnings().toString().contains("no line end");
        Map<Cell, Value> kept = cells(read.observations());
        assertTrue(truth.keySet().containsAll(kept.keySet()), where);
        truth.forEach((cell, value) -> {
            Value found = kept.get(cell);
            if (cell.time() == last && found != null && (unsure || !cell.type().startsWith("L"))) {
                assertEquals(value.value(), found.value(), where);
            } else if (cell.time() < last || cell.time() == last && !unsure) {
                assertEquals(value, found, where);
            }
        });
    }

    @Test
    void aTruncatedGzipIsAnError() throws IOException {
        byte[] whole = sample("rinex-obs/delf0010.21o.gz");
        for (int length : new int[] {5, whole.length / 2, whole.length - 1}) {
            Source cut = Source.of("delf", Arrays.copyOf(whole, length));
            assertTrue(assertThrows(ProblemException.class, () -> read(cut, ALL))
                    .getMessage()
                    .contains("truncated"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rinex-obs/aiub0000.00o",
                "hatanaka/aopr0010.17d",
                "hatanaka/DUTH0630.22O",
                "hatanaka/VLNS0010.22D",
                "hatanaka/arol0090.01d.Z"
            })
    void mutationsGiveDataOrAProblem(String name) throws IOException {
        byte[] whole = sample(name);
        byte[] alphabet = " \n&>-.0123456789GRLx\0\u00ff".getBytes(StandardCharsets.ISO_8859_1);
        var random = new Random(name.hashCode());
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] mutated = whole.clone();
            for (int n = random.nextInt(3); n >= 0; n--) {
                int at = random.nextInt(mutated.length);
                if (random.nextInt(4) == 0) {
                    int next = Math.min(mutated.length, at + 1 + random.nextInt(90));
                    System.arraycopy(mutated, next, mutated, at, mutated.length - next);
                } else {
                    mutated[at] = alphabet[random.nextInt(alphabet.length)];
                }
            }
            try {
                Recognizer.recognize(Source.of(name, mutated));
                assertWellFormed(read(Source.of(name, mutated), ALL).observations());
            } catch (ProblemException e) {
                assertEquals(name, e.problem().file());
                refused++;
            }
        }
        assertTrue(refused > 0);
    }
}
