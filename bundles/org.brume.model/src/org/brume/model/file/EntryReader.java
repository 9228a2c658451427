package org.brume.model.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.model.key.Assignment;

/** Splits a typed file into its {@code key = value} entries, and collects the faulty lines. */
final class EntryReader {
    private static final int LARGEST_FILE_BYTES = 1 << 20;
    private static final int HEAD_BYTES = 1 << 10;

    private final FileKind kind;
    private final String file;
    private final Map<String, Integer> linesOfKeys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Assignment> entries = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    /** @param file its name in messages */
    EntryReader(FileKind kind, String file) {
        this.kind = kind;
        this.file = file;
    }

    /** Whether the first entry is that of the kind. Reads beyond the head only if that holds no whole entry. */
    static boolean startsAs(FileKind kind, InputStream content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(content.readNBytes(HEAD_BYTES));
        String line = firstEntry(bytes);
        if (kind.formatKey.regionMatches(true, 0, line, 0, line.length())) {
            bytes.writeBytes(content.readNBytes(LARGEST_FILE_BYTES));
            line = firstEntry(bytes);
        }
        return line.indexOf('=') > 0 && key(line).equalsIgnoreCase(kind.formatKey);
    }

    /**
     * The sound entries, without that of the format.
     *
     * @throws ProblemException if it is not of the kind at all, or of a format that this version cannot read
     */
    List<Assignment> read(InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(LARGEST_FILE_BYTES + 1);
        if (bytes.length > LARGEST_FILE_BYTES) {
            throw new ProblemException(wrongStart(0, "this is too large for a " + kind.noun + " file"));
        }
        boolean started = false;
        int number = 0;
        for (String typed : TypedText.decode(bytes).lines().toList()) {
            number++;
            String line = TypedText.trim(typed);
            if (isEntry(line)) {
                if (!started) {
                    checkStart(line, number);
                    started = true;
                }
                readEntry(line, number);
            }
        }
        if (!started) {
            throw new ProblemException(wrongStart(0, "the file has no entries"));
        }
        return entries;
    }

    List<Problem> problems() {
        return problems;
    }

    private static String firstEntry(ByteArrayOutputStream bytes) {
        for (String typed : TypedText.decode(bytes.toByteArray()).lines().toList()) {
            String line = TypedText.trim(typed);
            if (isEntry(line)) {
                return line;
            }
        }
        return "";
    }

    private static boolean isEntry(String line) {
        return !line.isEmpty() && !line.startsWith("#");
    }

    private void checkStart(String line, int number) {
        if (line.indexOf('=') < 0 || !Character.isLetter(line.charAt(0))) {
            throw new ProblemException(wrongStart(number, "this is not the start of a " + kind.noun));
        }
        if (!key(line).equalsIgnoreCase(kind.formatKey)) {
            problems.add(wrongStart(number, "the first entry is not the format"));
        }
    }

    private void readEntry(String line, int number) {
        Assignment entry;
        try {
            entry = entry(line, number);
        } catch (ProblemException faulty) {
            problems.add(new Problem(
                    file, number, faulty.problem().cause(), faulty.problem().remedy()));
            return;
        }
        if (entry.key().equalsIgnoreCase(kind.formatKey)) {
            checkFormat(entry);
        } else {
            entries.add(entry);
        }
    }

    private Assignment entry(String line, int number) {
        if (line.indexOf('=') <= 0) {
            throw new ProblemException(
                    "\"" + line + "\" is not an entry", "Write it as key = value, or start it with # for a comment.");
        }
        String key = key(line);
        String typed = line.substring(line.indexOf('=') + 1);
        String value = kind.takesPath(key) ? TypedText.path(typed) : TypedText.value(typed);
        if ((key + value).indexOf(TypedText.UNDECODABLE) >= 0) {
            throw new ProblemException("this line has a character that is not UTF-8", "Save the file as UTF-8.");
        }
        int first = linesOfKeys.getOrDefault(key, number);
        if (first != number && !kind.repeats(key)) {
            throw new ProblemException(key + " is already set in line " + first, "Remove one of the two lines.");
        }
        linesOfKeys.put(key, number);
        return new Assignment(key, value, file, number);
    }

    private void checkFormat(Assignment entry) {
        String version = entry.value();
        if (version.equals(Integer.toString(FileKind.FORMAT))) {
            return;
        }
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > FileKind.FORMAT) {
            throw new ProblemException(entry.locate(Problem.of(
                    "the file has format " + version + ", but this version of Brume reads only format "
                            + FileKind.FORMAT,
                    "Use a later version of Brume.")));
        }
        problems.add(wrongStart(entry.line(), "there is no format \"" + version + "\""));
    }

    private Problem wrongStart(int line, String cause) {
        return new Problem(file, line, cause, kind.startRemedy());
    }

    private static String key(String line) {
        return TypedText.trim(line.substring(0, line.indexOf('=')));
    }
}
