package org.brume.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;

/** Writes a file that appears whole or not at all, and never in place of another. */
final class NewFile {
    private NewFile() {}

    static void write(Path file, String text) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw exists(file);
        }
        // Files.createTempFile would make it unreadable for colleagues.
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try {
                Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
                publish(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (FileAlreadyExistsException taken) {
            throw exists(file);
        } catch (NoSuchFileException missing) {
            throw failure(file, "its folder does not exist", "Create the folder first.");
        } catch (AccessDeniedException denied) {
            throw failure(file, "its folder is not writable", "Choose another folder.");
        } catch (IOException other) {
            String reason = other instanceof FileSystemException system ? system.getReason() : other.getMessage();
            throw failure(file, "it cannot be written: " + reason, "Check the path and the free space.");
        }
    }

    /** A link fails on a taken name in one step; a move looks first, and serves where there are no links. */
    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (UnsupportedOperationException | FileSystemException noLink) {
            Files.move(draft, file);
        }
    }

    private static ProblemException exists(Path file) {
        return failure(file, "it exists already", "Choose another name, or remove it first.");
    }

    private static ProblemException failure(Path file, String cause, String remedy) {
        return new ProblemException(new Problem(file.toString(), 0, cause, remedy));
    }
}
