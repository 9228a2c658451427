package org.brume.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes text and fixed-point numbers as bytes, the same in every locale. Closing it closes the stream. */
public final class TextOutput implements Closeable {
    private final OutputStream stream;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] digits = new byte[24];
    private int size;

    public TextOutput(OutputStream stream) {
        this.stream = stream;
    }

    /** An ASCII character. */
    public TextOutput put(char character) throws IOException {
        if (size == buffer.length) {
            drain();
        }
        buffer[size++] = (byte) character;
        return this;
    }

    /** Text in UTF-8. */
    public TextOutput put(String text) throws IOException {
        return put(text.getBytes(StandardCharsets.UTF_8));
    }

    public TextOutput put(byte[] bytes) throws IOException {
        return put(bytes, 0, bytes.length);
    }

    private TextOutput put(byte[] bytes, int from, int count) throws IOException {
        if (size + count > buffer.length) {
            drain();
            stream.write(bytes, from, count);
        } else {
            System.arraycopy(bytes, from, buffer, size, count);
            size += count;
        }
        return this;
    }

    /** ASCII text at the left of a field, cut to its width; other characters become blanks. */
    public TextOutput left(String text, int width) throws IOException {
        for (int i = 0; i < width; i++) {
            char character = i < text.length() ? text.charAt(i) : ' ';
            put(character >= ' ' && character < 0x7f ? character : ' ');
        }
        return this;
    }

    /** A finite number with so many decimals, in as many columns as it needs. */
    public TextOutput fixed(double value, int decimals) throws IOException {
        int first = format(value, decimals);
        return put(digits, first, digits.length - first);
    }

    /** A finite number at the right of a field, like Fortran's F (or I, without decimals); it must fit. */
    public TextOutput fixed(double value, int width, int decimals) throws IOException {
        int first = format(value, decimals);
        int count = digits.length - first;
        if (count > width) {
            throw new IllegalArgumentException(value + " does not fit into " + width + " columns");
        }
        return left("", width - count).put(digits, first, count);
    }

    public TextOutput newLine() throws IOException {
        return put('\n');
    }

    /** Fills {@link #digits} from its end and returns the first index used. */
    private int format(double value, int decimals) {
        double scaled = Math.abs(value) * Decimals.POWERS_OF_TEN[decimals];
        if (!(scaled < 1e18) || decimals > 18) {
            throw new IllegalArgumentException(value + " cannot be written with " + decimals + " decimals");
        }
        long rest = Math.round(scaled);
        boolean negative = value < 0 && rest != 0;
        int position = digits.length;
        for (int place = 0; place <= decimals || rest > 0; place++) {
            if (place == decimals && decimals > 0) {
                digits[--position] = '.';
            }
            digits[--position] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        if (negative) {
            digits[--position] = '-';
        }
        return position;
    }

    /** Hands all that was written to the stream, and leaves it open. */
    public void flush() throws IOException {
        drain();
        stream.flush();
    }

    private void drain() throws IOException {
        stream.write(buffer, 0, size);
        size = 0;
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            drain();
        }
    }
}
