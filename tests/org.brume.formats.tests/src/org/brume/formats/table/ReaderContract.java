package org.brume.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;

/** What every reader owes its users, checked on a small file that each format's test supplies. */
public abstract class ReaderContract {
    protected static final Set<GnssSystem> ALL_SYSTEMS = EnumSet.allOf(GnssSystem.class);

    protected final List<Problem> warnings = new ArrayList<>();

    /** A complete file that reads without a warning. */
    protected abstract String sample();

    /** Reads a file and names every number in the result. */
    protected abstract Map<String, Double> values(Source source);

    /** Whether the format gives a sign that a file which ends with this text was cut. */
    protected boolean showsCut(String start) {
        return !start.endsWith("\n");
    }

    @Test
    void aCutAtAnyByteGivesNoWrongValueAndIsReported() {
        Map<String, Double> whole = values(source(sample()));
        assertEquals(List.of(), warnings);
        int partlyRead = 0;
        for (int length = 0; length < sample().length(); length++) {
            String start = sample().substring(0, length);
            warnings.clear();
            try {
                Map<String, Double> part = values(source(start));
                assertTrue(whole.entrySet().containsAll(part.entrySet()), start);
                if (part.size() < whole.size() && showsCut(start)) {
                    assertTrue(warnings.toString().contains("truncated"), start);
                    partlyRead++;
                }
            } catch (ProblemException e) {
                assertTrue(e.problem().cause().contains("truncated"), e + " for\n" + start);
            }
        }
        assertTrue(partlyRead > 0);
    }

    @Test
    void lineEndsMarksAndBlanksChangeNothing() {
        Map<String, Double> expected = values(source(sample()));
        for (String variant : List.of(
                sample().stripTrailing(),
                sample().replace("\n", "\r\n"),
                sample().replace("\n", "\r"),
                sample().replace("\n", "\r\r\n"),
                sample().replace("\n", "   \n"),
                sample().replaceAll(" +\n", "\n"),
                sample().replace("\n", "\n\n"),
                "\n" + sample() + "  \n\n",
                "\ufeff" + sample())) {
            assertEquals(expected, values(source(variant)), variant);
            assertEquals(List.of(), warnings, variant);
        }
    }

    @Test
    void damageGivesFiniteDataOrAProblem() {
        Random random = new Random(1);
        String alphabet = "0123456789  .-+EeDN*#$PG\n\t\0\u00ff";
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder(sample());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                char character = alphabet.charAt(random.nextInt(alphabet.length()));
                switch (random.nextInt(5)) {
                    case 0 -> text.insert(at, character);
                    case 1 -> text.delete(at, at + 1 + random.nextInt(90));
                    default -> text.setCharAt(at, character);
                }
            }
            try {
                assertTrue(values(source(text.toString())).values().stream().allMatch(Double::isFinite));
            } catch (ProblemException e) {
                assertEquals("sample", e.problem().file());
                assertFalse(e.problem().remedy().isEmpty(), e.toString());
            }
        }
    }

    protected static Source source(String text) {
        return Source.of("sample", text.getBytes(StandardCharsets.UTF_8));
    }

    protected static Source shared(String path) {
        return Source.of(SharedData.path(path));
    }

    /** The real files below some folders whose names contain a match of the pattern. */
    protected static List<Path> sharedFiles(String pattern, String... folders) throws IOException {
        Pattern name = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
        List<Path> files = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> tree = Files.walk(SharedData.path(folder))) {
                tree.filter(file -> name.matcher(file.getFileName().toString()).find())
                        .sorted()
                        .forEach(files::add);
            }
        }
        assertFalse(files.isEmpty());
        return files;
    }

    /** The sample with a piece of its text replaced wherever it stands. */
    protected Source edited(String piece, String replacement) {
        assertTrue(sample().contains(piece), piece);
        return source(sample().replace(piece, replacement));
    }

    protected void assertRefused(Source source, int line, String cause) {
        Problem problem =
                assertThrows(ProblemException.class, () -> values(source)).problem();
        assertTrue(problem.toString().contains(cause), problem.toString());
        assertEquals(source.name(), problem.file());
        assertEquals(line, problem.line(), problem.toString());
    }

    protected void assertWarnedOnce(String cause) {
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.remove(0).cause().contains(cause), cause);
    }

    /** Names the values of a column that are not missing. */
    protected static void name(Map<String, Double> values, String name, long[] times, double[] column) {
        assertEquals(times.length, column.length);
        for (int i = 0; i < times.length; i++) {
            assertTrue(i == 0 || times[i] > times[i - 1]);
            if (!Double.isNaN(column[i])) {
                values.put(name + " " + new Epoch(times[i]), column[i]);
            }
        }
    }

    /** What a writer writes, after checking that it does so repeatably and closes the stream. */
    protected static String written(Writing writing) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            writing.to(new ByteArrayOutputStream() {
                @Override
                public void close() {
                    texts.add(toString(StandardCharsets.UTF_8));
                }
            });
        }
        assertEquals(2, texts.size());
        assertEquals(texts.get(0), texts.get(1));
        return texts.get(0);
    }

    /** A call of a writer. */
    @FunctionalInterface
    protected interface Writing {
        void to(OutputStream stream) throws IOException;
    }
}
