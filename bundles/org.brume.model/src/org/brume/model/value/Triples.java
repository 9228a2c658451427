package org.brume.model.value;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brume.core.geodesy.Vector3;

/** X, Y and Z as three typed numbers. */
public final class Triples {
    private static final Pattern SEPARATOR = Pattern.compile("\\h*;\\h*|\\h*,\\h+|\\h+");
    private static final char TYPESET_MINUS = '\u2212';

    private Triples() {}

    /** A comma between digits marks decimals, unless nothing else parts the numbers. */
    public static List<Double> read(String key, String typed, String unit) {
        String text = typed.replace(TYPESET_MINUS, '-');
        String[] parts = SEPARATOR.split(text, -1);
        if (parts.length == 1) {
            parts = text.split(",", -1);
        }
        if (parts.length != 3) {
            throw Domain.refusal(
                    key, typed, "it is not three numbers", "Give X Y Z in " + unit + ", with blanks between them.");
        }
        Numbers numbers = new Numbers(false, Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, unit);
        return Stream.of(parts)
                .map(part -> Double.valueOf(numbers.read(key, part)))
                .toList();
    }

    public static String text(List<Double> triple) {
        return triple.stream().map(Numbers::text).collect(Collectors.joining(" "));
    }

    /** Zero for an empty list, and NaN for any other that is not three numbers. */
    public static Vector3 vector(List<Double> triple) {
        if (triple.size() == 3) {
            return new Vector3(triple.get(0), triple.get(1), triple.get(2));
        }
        return triple.isEmpty() ? Vector3.ZERO : new Vector3(Double.NaN, Double.NaN, Double.NaN);
    }
}
