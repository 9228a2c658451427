package org.brume.formats.rinex;

import java.util.Locale;
import java.util.regex.Pattern;

/** The rule that names a station. */
public final class StationIds {
    private static final Pattern LONG_ID = Pattern.compile("[A-Z0-9]{4}[0-9]{2}[A-Z]{3}");
    private static final int SHORT_LENGTH = 4;
    private static final int LONG_LENGTH = 9;

    private StationIds() {}

    /**
     * The nine-character id in the marker name, or in a long file name that agrees with the marker name; otherwise the
     * first four characters of the marker name. Without a marker name the file name stands in. In capitals, and
     * with an underscore for each character that cannot be part of a folder's name.
     */
    public static String of(String markerName, String fileName) {
        String marker = markerName.strip().toUpperCase(Locale.ROOT);
        String file = fileName.toUpperCase(Locale.ROOT);
        if (startsWithLongId(marker)) {
            return marker.substring(0, LONG_LENGTH);
        }
        String shortId = shortId(marker.isEmpty() ? file : marker);
        return startsWithLongId(file) && shortId.equals(shortId(file))
                ? file.substring(0, LONG_LENGTH)
                : asFolderName(shortId);
    }

    private static String asFolderName(String id) {
        char[] characters = id.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] < ' ' || characters[i] > '~' || "./\\:*?\"<>|".indexOf(characters[i]) >= 0) {
                characters[i] = '_';
            }
        }
        return new String(characters);
    }

    /** Whether two ids can name one station: they are equal, or one is the other's first four characters. */
    public static boolean match(String first, String second) {
        return first.equalsIgnoreCase(second)
                || first.equalsIgnoreCase(shortId(second))
                || second.equalsIgnoreCase(shortId(first));
    }

    public static String shortId(String name) {
        return name.substring(0, Math.min(SHORT_LENGTH, name.length())).strip();
    }

    private static boolean startsWithLongId(String name) {
        return LONG_ID.matcher(name).lookingAt()
                && (name.length() == LONG_LENGTH || !Character.isLetterOrDigit(name.charAt(LONG_LENGTH)));
    }
}
