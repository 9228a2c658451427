package org.brume.engine.input;

import java.util.ArrayList;
import java.util.List;
import org.brume.core.problem.Problem;
import org.brume.formats.FileInfo;

/**
 * What the inputs of a run hold.
 *
 * @param files the usable ones, in the order of their names
 * @param ignored files of a kind that Brume does not use
 * @param unreadable files of a usable kind whose head is broken
 */
public record Inventory(List<InputFile> files, List<Problem> ignored, List<Problem> unreadable) {
    public List<InputFile> ofKind(Class<? extends FileInfo> kind) {
        List<InputFile> found = new ArrayList<>();
        for (InputFile file : files) {
            if (kind.isInstance(file.info())) {
                found.add(file);
            }
        }
        return found;
    }
}
