package org.brume.formats.text;

import java.nio.charset.StandardCharsets;

/** Reads decimal numbers from bytes, with the same result as {@link Double#parseDouble}. */
public final class Decimals {
    /** The powers of ten that a double holds exactly. */
    static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long EXACT_LIMIT = 1L << 53;
    private static final double INVALID = Double.POSITIVE_INFINITY;

    private Decimals() {}

    /** The number between blanks in a range; NaN if the range is blank or empty, infinite if it is no finite number. */
    public static double parse(byte[] bytes, int from, int to) {
        int first = from;
        int end = to;
        while (first < end && (bytes[first] == ' ' || bytes[first] == '\t')) {
            first++;
        }
        while (first < end && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
            end--;
        }
        if (first >= end) {
            return Double.NaN;
        }
        boolean negative = bytes[first] == '-';
        int position = negative || bytes[first] == '+' ? first + 1 : first;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; position < end; position++) {
            int digit = bytes[position] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = mantissa < EXACT_LIMIT ? mantissa * 10 + digit : mantissa;
                digits++;
            } else if (bytes[position] == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        int exponent = position < end ? exponent(bytes, position, end) : 0;
        if (digits == 0 || exponent == Integer.MIN_VALUE) {
            return INVALID;
        }
        exponent -= point < 0 ? 0 : digits - point;
        if (mantissa >= EXACT_LIMIT || Math.abs(exponent) >= POWERS_OF_TEN.length) {
            String text = new String(bytes, first, end - first, StandardCharsets.ISO_8859_1);
            return Double.parseDouble(text.replace('D', 'E').replace('d', 'E'));
        }
        double value = exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
        return negative ? -value : value;
    }

    /** The exponent that fills the range, letter included; {@link Integer#MIN_VALUE} if it is none. */
    private static int exponent(byte[] bytes, int from, int to) {
        int letter = bytes[from] | 0x20;
        int position = from + 1;
        boolean negative = position < to && bytes[position] == '-';
        if (negative || position < to && bytes[position] == '+') {
            position++;
        }
        if (letter != 'e' && letter != 'd' || position == to || to - position > 3) {
            return Integer.MIN_VALUE;
        }
        int value = 0;
        for (; position < to; position++) {
            if (bytes[position] < '0' || bytes[position] > '9') {
                return Integer.MIN_VALUE;
            }
            value = value * 10 + bytes[position] - '0';
        }
        return negative ? -value : value;
    }
}
