package org.brume.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.FileInfo.LoadingInfo;
import org.brume.formats.FileInfo.RotationInfo;
import org.brume.formats.FileInfo.Unknown;
import org.brume.formats.blq.BlqReader;
import org.brume.formats.text.Decimals;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Recognises BLQ and ERP files, which need have no signature, by the shape of their first rows. */
final class Tables {
    private static final int MOST_ERP_HEADER_LINES = 20;
    /** MJD, pole, UT1-UTC, length of day, and their four sigmas. */
    private static final int FEWEST_ERP_COLUMNS = 9;

    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern ERP_VERSION = Pattern.compile("VERSION +[0-9]\\b");
    private static final Pattern ERP_HEADING = Pattern.compile("MJD\\s+X\\S*\\s+Y\\S*\\s+UT1");
    private static final Pattern ERP_DAY = Pattern.compile("[4-9][0-9]{4}\\.[0-9]*\\s");

    private Tables() {}

    static FileInfo recognize(Source source) {
        List<String> head = new ArrayList<>();
        ProblemException failure = null;
        try (Lines lines = Lines.open(source)) {
            while (head.size() < MOST_ERP_HEADER_LINES && lines.next()) {
                if (!lines.isBlank()) {
                    head.add(lines.line().strip().toUpperCase(Locale.ROOT));
                }
            }
        } catch (ProblemException e) {
            // Such as an endless line. It matters only if the lines before it are of a usable kind.
            failure = e;
        }
        if (hasRotationRow(head)) {
            return new RotationInfo();
        }
        if (BlqReader.recognizes(source)) {
            return new LoadingInfo();
        }
        if (!announcesRotation(head)) {
            return new Unknown("a text file of no known format");
        }
        String cause = "this ERP file is truncated or damaged before the end of its first entry";
        throw failure != null ? failure : new ProblemException(new Problem(source.name(), 0, cause, Lines.GET_AGAIN));
    }

    /** A row of a day's values, after the version line or the column headings. */
    private static boolean hasRotationRow(List<String> head) {
        boolean announced = !head.isEmpty() && ERP_VERSION.matcher(head.get(0)).lookingAt();
        for (String line : head) {
            if (announced && ERP_DAY.matcher(line).lookingAt() && countNumbers(line) >= FEWEST_ERP_COLUMNS) {
                return true;
            }
            announced |= ERP_HEADING.matcher(line).lookingAt();
        }
        return false;
    }

    private static boolean announcesRotation(List<String> head) {
        return !head.isEmpty()
                && ERP_VERSION.matcher(head.get(0)).lookingAt()
                && head.stream().anyMatch(line -> ERP_HEADING.matcher(line).lookingAt());
    }

    /** The number of words in a line of nothing but numbers; 0 for any other. */
    private static int countNumbers(String line) {
        String[] words = BLANKS.split(line);
        for (String word : words) {
            if (!Double.isFinite(Decimals.parse(word.getBytes(StandardCharsets.ISO_8859_1), 0, word.length()))) {
                return 0;
            }
        }
        return words.length;
    }
}
