package org.brume.model.key;

import java.util.List;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;

/** Lets a user correct all faults of a file at once. */
public final class Faults {
    private Faults() {}

    /** @throws ProblemException for the first problem, if there is one; its remedy lists the others, one to a line */
    public static void refuse(List<Problem> problems) {
        if (problems.isEmpty()) {
            return;
        }
        Problem first = problems.get(0);
        StringBuilder remedy = new StringBuilder(first.remedy());
        for (Problem other : problems.subList(1, problems.size())) {
            remedy.append('\n').append(other);
        }
        throw new ProblemException(new Problem(first.file(), first.line(), first.cause(), remedy.toString()));
    }
}
