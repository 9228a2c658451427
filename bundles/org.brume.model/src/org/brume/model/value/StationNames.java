package org.brume.model.value;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.brume.core.problem.ProblemException;

/** Station ids as people type them. */
public final class StationNames {
    private static final int SHORT_LENGTH = 4;
    private static final Pattern ID = Pattern.compile("[A-Z0-9_-]{1,4}|[A-Z0-9]{4}\\d\\d[A-Z]{3}");

    private StationNames() {}

    /** In capitals. */
    public static String read(String typed) {
        String id = typed.toUpperCase(Locale.ROOT);
        if (!ID.matcher(id).matches()) {
            throw new ProblemException(
                    "\"" + typed + "\" is not the id of a station",
                    "Give four or nine characters, such as ALGO or ALGO00CAN.");
        }
        return id;
    }

    public static List<String> readList(String key, String typed) {
        List<String> ids = Stream.of(typed.split("[,;\\h]+"))
                .filter(id -> !id.isEmpty())
                .map(StationNames::read)
                .distinct()
                .toList();
        if (ids.isEmpty()) {
            throw Domain.refusal(key, typed, "it names no station", "List their ids, or leave the key out for all.");
        }
        return ids;
    }

    /** Whether two ids in capitals can name one station. */
    public static boolean match(String first, String second) {
        return first.equals(second) || isShortFor(first, second) || isShortFor(second, first);
    }

    private static boolean isShortFor(String id, String other) {
        return id.length() == SHORT_LENGTH && other.startsWith(id);
    }
}
