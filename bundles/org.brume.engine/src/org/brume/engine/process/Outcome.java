package org.brume.engine.process;

import java.util.List;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;

/** How a station-day ended. */
public sealed interface Outcome {
    StationDay stationDay();

    /**
     * @param residualRms m
     * @param fixedShare of the ambiguities of long arcs; 0 in a float solution
     * @param meanZenithDelay m
     * @param meanVapour kg/m²; NaN without any weather
     * @param meanVapourSigma kg/m²
     */
    record Done(
            StationDay stationDay,
            int observations,
            double residualRms,
            double fixedShare,
            double meanZenithDelay,
            double meanVapour,
            double meanVapourSigma,
            List<Problem> warnings,
            double seconds)
            implements Outcome {}

    /** Nothing was written for it. */
    record Failed(StationDay stationDay, ProblemException failure) implements Outcome {}
}
