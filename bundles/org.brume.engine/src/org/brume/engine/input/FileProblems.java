package org.brume.engine.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.brume.core.problem.Problem;

/** Puts the file system's failures into the user's words. */
public final class FileProblems {
    private FileProblems() {}

    /** @param action "read" or "written" */
    public static Problem of(Path path, String action, IOException failure) {
        String reason =
                String.valueOf(failure instanceof FileSystemException known ? known.getReason() : failure.getMessage());
        String remedy = "Check the path, its permissions and the free space.";
        if (failure instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else if (failure instanceof NoSuchFileException) {
            reason = "it does not exist, or is a broken link";
        } else if (failure instanceof FileAlreadyExistsException taken) {
            reason = "the file " + taken.getFile() + " is in the way";
            remedy = "Move it, or choose another folder.";
        }
        return new Problem(path.toString(), 0, "it cannot be " + action + ": " + reason, remedy);
    }
}
