package org.brume.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.brume.core.problem.Problem;
import org.brume.model.key.Assignment;
import org.brume.model.key.Draft;

/** Reads the lines of one {@code .brume} file into a draft, and reports every faulty one to it. */
public final class StrategyReader {
    private StrategyReader() {}

    /**
     * @param file its name in messages
     * @throws ProblemException if it is no strategy file at all, or of a format that this version cannot read
     */
    public static void read(String file, InputStream content, Draft draft) throws IOException {
        EntryReader reader = new EntryReader(FileKind.STRATEGY, file);
        List<Assignment> entries = reader.read(content);
        for (Problem problem : reader.problems()) {
            draft.report(problem);
        }
        draft.apply(entries);
    }
}
