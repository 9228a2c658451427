package org.brume.model.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.brume.core.problem.ProblemException;
import org.brume.model.value.Domain;

/** Undoes what editors and keyboards do to text: encodings, invisible blanks and quotation marks. */
final class TypedText {
    /** Stands for bytes that are not valid in the file's encoding. */
    static final char UNDECODABLE = '\uFFFD';

    private static final String QUOTES = "\"'\u201C\u201D\u201E\u2018\u2019";
    private static final String CLOSING_CURLY_QUOTES = "\u201C\u201D\u2018\u2019";

    private TypedText() {}

    /** UTF-16 shows in its byte-order mark, or else in the zero byte of its first character. */
    static String decode(byte[] bytes) {
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length >= 2) {
            if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
                charset = StandardCharsets.UTF_16BE;
            } else if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
                charset = StandardCharsets.UTF_16LE;
            }
        }
        return new String(bytes, charset);
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The value in what follows an equals sign in a file: without its quotation marks and its comment. */
    static String value(String typed) {
        String text = trim(typed);
        if (text.isEmpty() || QUOTES.indexOf(text.charAt(0)) < 0) {
            return trim(text.substring(0, commentStart(text)));
        }
        char opening = text.charAt(0);
        String closing = opening == '"' || opening == '\'' ? String.valueOf(opening) : CLOSING_CURLY_QUOTES;
        StringBuilder value = new StringBuilder();
        for (int i = 1; i < text.length(); i++) {
            char character = text.charAt(i);
            if (closing.indexOf(character) < 0) {
                value.append(character);
            } else if (i + 1 < text.length() && text.charAt(i + 1) == character) {
                value.append(character); // a doubled mark stands for itself
                i++;
            } else if (commentStart(trim(text.substring(i + 1))) == 0) {
                return value.toString();
            } else {
                break;
            }
        }
        throw new ProblemException(
                "the quotation marks in " + text + " do not enclose the value",
                "Put one pair around the whole value, or none.");
    }

    /** Like {@link #value}, but refuses to guess at {@code run #2}, as the folder {@code run} may exist too. */
    static String path(String typed) {
        String text = trim(typed);
        int after = commentStart(text) + 1;
        if (after < text.length() && !isBlank(text.charAt(after)) && QUOTES.indexOf(text.charAt(0)) < 0) {
            throw new ProblemException(
                    "the # in " + text + " could be part of the path or start a comment",
                    "Put the path in quotation marks, or a blank after the # of a comment.");
        }
        return value(typed);
    }

    /** An entry as it is written, with its line end. */
    static String line(String key, String value) {
        return key + " = " + quoteIfNeeded(new Domain.Text().read(key, value)) + '\n';
    }

    /** The text from which {@link #value} gives this value back. */
    private static String quoteIfNeeded(String value) {
        boolean plain = !value.isEmpty()
                && QUOTES.indexOf(value.charAt(0)) < 0
                && value.indexOf('#') < 0
                && trim(value).equals(value);
        return plain ? value : '"' + value.replace("\"", "\"\"") + '"';
    }

    /** A # inside a word, as in a file's name, starts no comment. */
    private static int commentStart(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '#' && (i == 0 || isBlank(text.charAt(i - 1)))) {
                return i;
            }
        }
        return text.length();
    }

    /** Includes no-break and zero-width spaces, byte-order marks and the end-of-file mark of DOS. */
    private static boolean isBlank(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT
                || character == 0x1A;
    }
}
