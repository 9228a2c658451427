package org.brume.engine.process;

import java.util.List;
import org.brume.core.problem.Problem;

/**
 * How a run ended.
 *
 * @param outcomes by station and then day
 * @param unreadable inputs that could not even be matched to a station or day
 * @param ignored inputs that were of no use
 */
public record RunReport(List<Outcome> outcomes, List<Problem> unreadable, List<Problem> ignored, double seconds) {
    public List<Outcome.Done> done() {
        return outcomes.stream()
                .filter(Outcome.Done.class::isInstance)
                .map(Outcome.Done.class::cast)
                .toList();
    }

    public List<Outcome.Failed> failed() {
        return outcomes.stream()
                .filter(Outcome.Failed.class::isInstance)
                .map(Outcome.Failed.class::cast)
                .toList();
    }
}
