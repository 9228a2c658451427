package org.brume.engine.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.formats.text.Source;

/** A file's content, with its reader's warnings and its checksum. */
public record Loaded<T>(T content, List<Problem> warnings, InputRecord record) {
    /** @param kind for the summary, such as "orbits" */
    public static <T> Loaded<T> read(InputFile file, String kind, BiFunction<Source, Consumer<Problem>, T> reader) {
        List<Problem> warnings = new ArrayList<>();
        T content = reader.apply(Source.of(file.path()), warnings::add);
        return new Loaded<>(content, List.copyOf(warnings), new InputRecord(kind, file.name(), sha256(file.path())));
    }

    private static String sha256(Path path) {
        try (InputStream stream = Files.newInputStream(path)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                digest.update(buffer, 0, count);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new ProblemException(FileProblems.of(path, "read", e), e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
