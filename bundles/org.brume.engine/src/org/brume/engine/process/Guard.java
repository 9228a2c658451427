package org.brume.engine.process;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.engine.extension.Contribution;

/**
 * Stands between the engine and a contribution: whatever it throws, or returns out of range, is put down to its bundle.
 */
record Guard(Contribution<?> contribution) {
    private static final String REMEDY =
            "Choose another in the strategy, or report this to the bundle's authors with the output of --debug.";

    <R> R call(Callable<R> work) {
        R result;
        try {
            result = work.call();
        } catch (ProblemException e) {
            Problem problem = e.problem();
            throw new ProblemException(
                    new Problem(
                            problem.file(),
                            problem.line(),
                            problem.cause() + " (says " + contribution + ")",
                            problem.remedy()),
                    e);
        } catch (IOException e) {
            throw new ProblemException(
                    Problem.of(
                            contribution + " failed: " + e.getMessage(), "Check the free space and the permissions."),
                    e);
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            throw failed(e);
        }
        // Other people's code is not held to the nullness annotations.
        require(Objects.nonNull(result), "null");
        return result;
    }

    ProblemException failed(Throwable failure) {
        return new ProblemException(Problem.of(contribution + " failed: " + failure, REMEDY), failure);
    }

    /** @param fault what was returned if the condition does not hold */
    void require(boolean condition, String fault) {
        if (!condition) {
            throw new ProblemException(contribution + " returned " + fault, REMEDY);
        }
    }

    /** The value, if it lies in a range; NaN never does. */
    double within(double value, double lowest, double highest, String what) {
        if (!(value >= lowest && value <= highest)) {
            require(false, value + " as " + what);
        }
        return value;
    }

    double finite(double value, String what) {
        return within(value, -Double.MAX_VALUE, Double.MAX_VALUE, what);
    }
}
