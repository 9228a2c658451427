package org.brume.model.key;

import org.brume.core.problem.Problem;

/**
 * A key with a typed value, and where it stands.
 *
 * @param file empty if it is not from a file
 * @param line counted from 1; 0 if it is not from a file
 */
public record Assignment(String key, String value, String file, int line) {
    public Assignment(String key, String value) {
        this(key, value, "", 0);
    }

    /** The same problem at this assignment's place. */
    public Problem locate(Problem problem) {
        return new Problem(file, line, problem.cause(), problem.remedy());
    }
}
