package org.brume.cli;

import org.brume.core.problem.ProblemException;
import picocli.CommandLine.Option;

/** The option that says how much runs at once. */
final class JobsOption {
    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Station-days to work on at once (default: one for each processor).")
    int jobs = Runtime.getRuntime().availableProcessors();

    int count() {
        if (jobs < 1) {
            throw new ProblemException("--jobs is " + jobs, "Give 1 or more.");
        }
        return jobs;
    }
}
