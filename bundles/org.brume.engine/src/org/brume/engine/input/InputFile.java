package org.brume.engine.input;

import java.nio.file.Path;
import org.brume.formats.FileInfo;

/** A file that Brume can use, with what its head says. */
public record InputFile(Path path, FileInfo info) {
    public String name() {
        return String.valueOf(path.getFileName());
    }
}
