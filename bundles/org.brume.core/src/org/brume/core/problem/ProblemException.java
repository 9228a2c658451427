package org.brume.core.problem;

import org.jspecify.annotations.Nullable;

/** Stops a piece of work for a reason that the user can understand without a stack trace. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public ProblemException(Problem problem, @Nullable Throwable origin) {
        super(problem.toString(), origin);
        this.problem = problem;
    }

    public ProblemException(Problem problem) {
        this(problem, null);
    }

    public ProblemException(String cause, String remedy) {
        this(Problem.of(cause, remedy));
    }

    public Problem problem() {
        return problem;
    }
}
