package org.brume.engine.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.brume.core.problem.Notes;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;

/** The files that went into a piece of work, and the notes on it. For use by one thread. */
public final class Provenance {
    private final Notes notes = new Notes();
    private final Set<InputRecord> inputs = new LinkedHashSet<>();

    public Notes notes() {
        return notes;
    }

    /** Records that a file is used, and gives its content. */
    public <T> T use(Loaded<T> file) {
        inputs.add(file.record());
        file.warnings().forEach(notes::warn);
        return file.content();
    }

    /** Records files that were used by way of other work. */
    public void include(List<InputRecord> files) {
        inputs.addAll(files);
    }

    /** Takes over all that another has recorded. */
    public void include(Provenance other) {
        inputs.addAll(other.inputs);
        other.notes.warnings().forEach(notes::warn);
        other.notes.appliedModels().forEach(notes::applied);
        other.notes.skippedModels().forEach(notes::skipped);
    }

    /** Warns of a file that cannot be read, where the work can go on without it. */
    public void doWithout(ProblemException failure) {
        Problem problem = failure.problem();
        notes.warn(new Problem(
                problem.file(), problem.line(), problem.cause() + "; the file was not used", problem.remedy()));
    }

    public List<InputRecord> inputs() {
        return List.copyOf(inputs);
    }
}
