package org.brume.formats.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.time.DateTimeException;
import java.util.zip.ZipException;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;

/**
 * A cursor over the lines of a file, which reads fields by column without making strings. Columns count from 0, ranges
 * exclude their end, and columns past the end of a line are blank. Compression, a UTF-8 byte-order mark and any line
 * end are dealt with here. Every failure is a {@link ProblemException} with file and line.
 */
public final class Lines implements AutoCloseable {
    /** The remedy for damage that only a good copy can mend. */
    public static final String GET_AGAIN = "Correct the line, or get the file again from its source.";

    private static final int BUFFER_SIZE = 1 << 16;

    private final Source source;
    private final InputStream stream;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private int filled;
    private int start;
    private int end;
    private int following;
    private int number;
    private boolean terminated = true;
    private boolean afterCarriageReturn;
    private boolean held;

    private Lines(Source source, InputStream stream) {
        this.source = source;
        this.stream = stream;
    }

    public static Lines open(Source source) {
        try {
            InputStream stored = source.opener().open();
            try {
                return new Lines(source, Unpacker.unpack(stored));
            } catch (IOException e) {
                stored.close();
                throw e;
            }
        } catch (IOException e) {
            throw unreadable(source, 0, e);
        }
    }

    /** The first unpacked bytes of any file, text or not, as ISO 8859-1: as many as asked for, if there are. */
    public static String head(Source source, int count) {
        try (Lines lines = open(source)) {
            boolean more = true;
            while (more && lines.filled < Math.min(count, BUFFER_SIZE)) {
                more = lines.fill();
            }
            return new String(lines.buffer, 0, Math.min(count, lines.filled), StandardCharsets.ISO_8859_1);
        }
    }

    /** Moves to the next line; false at the end of the file. */
    public boolean next() {
        if (held) {
            held = false;
            return true;
        }
        start = following;
        if (afterCarriageReturn && (start < filled || fill()) && buffer[start] == '\n') {
            start++;
        }
        int length = lineLength();
        end = start + length;
        if (end == filled && length == 0) {
            following = end;
            return false;
        }
        terminated = end < filled;
        afterCarriageReturn = terminated && buffer[end] == '\r';
        following = terminated ? end + 1 : end;
        if (number++ == 0 && length >= 3 && buffer[start] == (byte) 0xef && buffer[start + 1] == (byte) 0xbb) {
            start += 3;
        }
        return true;
    }

    private int lineLength() {
        int length = 0;
        do {
            int position = start + length;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            length = position - start;
        } while (start + length == filled && fill());
        return length;
    }

    /** Moves the unfinished line to the front of the buffer and reads on; false at the end of the file. */
    private boolean fill() {
        if (start == 0 && filled == buffer.length) {
            throw new ProblemException(new Problem(
                    source.name(),
                    number + 1,
                    "the line is longer than " + BUFFER_SIZE + " bytes",
                    "Check that this is a text file."));
        }
        System.arraycopy(buffer, start, buffer, 0, filled - start);
        filled -= start;
        end -= start;
        following -= start;
        start = 0;
        try {
            int count = stream.read(buffer, filled, buffer.length - filled);
            filled += Math.max(count, 0);
            return count >= 0;
        } catch (IOException e) {
            throw unreadable(source, number + 1, e);
        }
    }

    /** Makes the next call of {@link #next()} stay on the current line. */
    public void hold() {
        held = true;
    }

    public Source source() {
        return source;
    }

    /** Of the current line, from 1. */
    public int number() {
        return number;
    }

    public int length() {
        return end - start;
    }

    /** False for a last line without a line end, which may have been cut short. */
    public boolean isTerminated() {
        return terminated;
    }

    public char at(int column) {
        return column < end - start ? (char) (buffer[start + column] & 0xff) : ' ';
    }

    /** Whether the line has this text at a column. */
    public boolean has(int column, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at(column + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public boolean isBlank(int from, int to) {
        for (int i = start + from; i < Math.min(start + to, end); i++) {
            if ((buffer[i] & 0xff) > ' ') {
                return false;
            }
        }
        return true;
    }

    public boolean isBlank() {
        return isBlank(0, length());
    }

    /** Whether only blanks and line ends follow the current line. It looks no further than half a buffer ahead. */
    public boolean isRestBlank() {
        for (int ahead = 0; following - start + ahead < BUFFER_SIZE / 2; ahead++) {
            while (following + ahead >= filled) {
                if (!fill()) {
                    return true;
                }
            }
            if ((buffer[following + ahead] & 0xff) > ' ') {
                return false;
            }
        }
        return false;
    }

    /** A field as ISO 8859-1, without blanks and control characters at its ends. */
    public String text(int from, int to) {
        int count = Math.min(to, length()) - from;
        return count <= 0 ? "" : new String(buffer, start + from, count, StandardCharsets.ISO_8859_1).trim();
    }

    /** The whole line as ISO 8859-1, with its blanks. */
    public String line() {
        return new String(buffer, start, length(), StandardCharsets.ISO_8859_1);
    }

    /** Copies the line's {@link #length()} bytes. */
    public void copyTo(byte[] target, int offset) {
        System.arraycopy(buffer, start, target, offset, length());
    }

    /** A finite number, with an optional E or D exponent; NaN for a blank field. */
    public double optionalDecimal(int from, int to, String what) {
        double value = Decimals.parse(buffer, start + from, Math.min(start + to, end));
        if (Double.isInfinite(value)) {
            throw error(what + " is not a number: \"" + text(from, to) + "\"");
        }
        return value;
    }

    /** A finite number that must be there; {@code what} names it in a message, as in "the clock offset". */
    public double decimal(int from, int to, String what) {
        double value = optionalDecimal(from, to, what);
        if (Double.isNaN(value)) {
            throw error(what + " is missing in columns " + (from + 1) + " to " + to);
        }
        return value;
    }

    public int integer(int from, int to, String what) {
        double value = decimal(from, to, what);
        if (value != (int) value) {
            throw error(what + " is not a whole number: \"" + text(from, to) + "\"");
        }
        return (int) value;
    }

    /** The calendar reading as an epoch, or an error at this line. Two-digit years run from 1980 to 2079. */
    public Epoch epoch(int year, int month, int day, int hour, int minute, double second) {
        try {
            int fullYear = year < 0 || year > 99 ? year : year + (year < 80 ? 2000 : 1900);
            return Epoch.of(fullYear, month, day, hour, minute, second);
        } catch (DateTimeException e) {
            throw error("there is no such date and time: " + year + " " + month + " " + day + " " + hour + " " + minute
                    + " " + second);
        }
    }

    /** A warning or error at the current line. */
    public Problem problem(String cause, String remedy) {
        return new Problem(source.name(), number, cause, remedy);
    }

    public ProblemException error(String cause, String remedy) {
        return new ProblemException(problem(cause, remedy));
    }

    /** An error at the current line; a last line without its end is reported as a truncated file. */
    public ProblemException error(String cause) {
        return error(terminated ? cause : "the file is truncated: " + cause, GET_AGAIN);
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw unreadable(source, number, e);
        }
    }

    private static ProblemException unreadable(Source source, int line, IOException failure) {
        String cause;
        String remedy = "Get the file again from its source.";
        if (failure instanceof EOFException) {
            cause = "the file is truncated: its compressed data end too early";
        } else if (failure instanceof ZipException) {
            cause = "the compressed data are damaged (" + failure.getMessage() + ")";
        } else if (failure instanceof NoSuchFileException) {
            cause = "there is no such file";
            remedy = "Check the path.";
        } else if (failure instanceof AccessDeniedException) {
            cause = "the file may not be read";
            remedy = "Check its permissions.";
        } else {
            cause = "the file cannot be read: " + failure.getMessage();
        }
        return new ProblemException(new Problem(source.name(), line, cause, remedy), failure);
    }
}
