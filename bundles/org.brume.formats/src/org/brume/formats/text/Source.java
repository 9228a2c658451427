package org.brume.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A named file that can be opened any number of times.
 *
 * @param name how messages call it, usually the path as the user gave it
 * @param fileName the last part of its path; some formats take the station's id from it
 */
public record Source(String name, String fileName, Opener opener) {
    /** Gives the bytes as they are stored, compressed or not. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Source of(Path file) {
        return new Source(file.toString(), String.valueOf(file.getFileName()), () -> Files.newInputStream(file));
    }

    public static Source of(String name, byte[] content) {
        return new Source(name, name, () -> new ByteArrayInputStream(content));
    }
}
