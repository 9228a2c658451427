package org.brume.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.model.key.Assignment;
import org.brume.model.key.Draft;

/** Reads the lines of one {@code .brume} file into a draft, and reports every faulty one to it. */
public final class StrategyReader {
    static final String FORMAT_KEY = "format";
    static final int FORMAT = 1;

    private static final int LARGEST_FILE_BYTES = 1 << 20;
    private static final String START_REMEDY = "A strategy file starts with the line \"format = " + FORMAT + "\".";

    private final String file;
    private final Draft draft;
    private final Map<String, Integer> linesOfKeys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Assignment> assignments = new ArrayList<>();

    private StrategyReader(String file, Draft draft) {
        this.file = file;
        this.draft = draft;
    }

    /**
     * @param file its name in messages
     * @throws ProblemException if it is no strategy file at all, or of a format that this version cannot read
     */
    public static void read(String file, InputStream content, Draft draft) throws IOException {
        byte[] bytes = content.readNBytes(LARGEST_FILE_BYTES + 1);
        if (bytes.length > LARGEST_FILE_BYTES) {
            throw new ProblemException(new Problem(file, 0, "this is too large for a strategy file", START_REMEDY));
        }
        new StrategyReader(file, draft).read(TypedText.decode(bytes));
    }

    private void read(String text) {
        boolean started = false;
        int number = 0;
        for (String typed : text.split("\r\n|\r|\n")) {
            number++;
            String line = TypedText.trim(typed);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (!started) {
                checkStart(line, number);
                started = true;
            }
            readEntry(line, number);
        }
        if (!started) {
            throw new ProblemException(new Problem(file, 0, "the file has no entries", START_REMEDY));
        }
        draft.apply(assignments);
    }

    private void checkStart(String line, int number) {
        if (line.indexOf('=') < 0 || !Character.isLetter(line.charAt(0))) {
            throw new ProblemException(new Problem(file, number, "this is not the start of a strategy", START_REMEDY));
        }
        if (!key(line).equalsIgnoreCase(FORMAT_KEY)) {
            draft.report(new Problem(file, number, "the first entry is not the format", START_REMEDY));
        }
    }

    private void readEntry(String line, int number) {
        Assignment entry;
        try {
            entry = entry(line, number);
        } catch (ProblemException faulty) {
            draft.report(new Problem(
                    file, number, faulty.problem().cause(), faulty.problem().remedy()));
            return;
        }
        if (entry.key().equalsIgnoreCase(FORMAT_KEY)) {
            checkFormat(entry);
        } else {
            assignments.add(entry);
        }
    }

    private Assignment entry(String line, int number) {
        if (line.indexOf('=') <= 0) {
            throw new ProblemException(
                    "\"" + line + "\" is not an entry", "Write it as key = value, or start it with # for a comment.");
        }
        String key = key(line);
        String value = TypedText.value(line.substring(line.indexOf('=') + 1));
        if ((key + value).indexOf(TypedText.UNDECODABLE) >= 0) {
            throw new ProblemException("this line has a character that is not UTF-8", "Save the file as UTF-8.");
        }
        int first = linesOfKeys.getOrDefault(key, number);
        if (first != number) {
            throw new ProblemException(key + " is already set in line " + first, "Remove one of the two lines.");
        }
        linesOfKeys.put(key, number);
        return new Assignment(key, value, file, number);
    }

    private void checkFormat(Assignment entry) {
        String version = entry.value();
        if (version.equals(Integer.toString(FORMAT))) {
            return;
        }
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > FORMAT) {
            throw new ProblemException(entry.locate(Problem.of(
                    "the file has format " + version + ", but this version of Brume reads only format " + FORMAT,
                    "Use a later version of Brume.")));
        }
        draft.report(entry.locate(Problem.of("there is no format \"" + version + "\"", START_REMEDY)));
    }

    private static String key(String line) {
        return TypedText.trim(line.substring(0, line.indexOf('=')));
    }
}
