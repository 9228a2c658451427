package org.brume.acceptance.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The tests' files. They stay in target/work until the next run, for a look after a failure. */
public final class Folders {
    private static final Path WORK = emptied(Path.of(System.getProperty("brume.work")));

    /** Something that reads or writes files. */
    public interface FileAction<T> {
        T run() throws IOException;
    }

    private Folders() {}

    public static Path create(String prefix) {
        return unchecked(() -> Files.createTempDirectory(WORK, prefix + "-"));
    }

    /** Writes a file into a new folder of its own. */
    public static Path newFile(String name, byte[] content) {
        return unchecked(() -> Files.write(create("input").resolve(name), content));
    }

    /** The relative paths of all files and folders at any depth, in order; none if the folder is missing. */
    public static List<String> entries(Path folder) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = unchecked(() -> Files.walk(folder))) {
            return paths.skip(1)
                    .map(path -> folder.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    /** The folder's entries whose relative paths pass the test. */
    public static List<Path> matching(Path folder, Predicate<String> test) {
        return entries(folder).stream().filter(test).map(folder::resolve).toList();
    }

    /** The SHA-256 of each file, by its relative path. */
    public static Map<String, String> hashes(Path folder) {
        Map<String, String> hashes = new TreeMap<>();
        for (String entry : entries(folder)) {
            if (Files.isRegularFile(folder.resolve(entry))) {
                hashes.put(entry, sha256(bytes(folder.resolve(entry))));
            }
        }
        return hashes;
    }

    public static byte[] bytes(Path file) {
        return unchecked(() -> Files.readAllBytes(file));
    }

    public static String text(Path file) {
        return new String(bytes(file), StandardCharsets.UTF_8);
    }

    public static byte[] gunzip(Path file) {
        return unchecked(() -> {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                return in.readAllBytes();
            }
        });
    }

    public static <T> T unchecked(FileAction<T> action) {
        try {
            return action.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path emptied(Path folder) {
        entries(folder).stream()
                .sorted(Comparator.reverseOrder())
                .forEach(entry -> unchecked(() -> Files.deleteIfExists(folder.resolve(entry))));
        return unchecked(() -> Files.createDirectories(folder));
    }
}
