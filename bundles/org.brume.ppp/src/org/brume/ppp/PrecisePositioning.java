package org.brume.ppp;

import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.brume.core.adjustment.Solution;
import org.brume.core.problem.Notes;
import org.brume.core.result.Positioning;
import org.brume.ppp.model.DayGrid;

/** One station-day, first solved alone and then with its neighbours. Immutable. */
public final class PrecisePositioning {
    private final PppSettings settings;
    private final ModelledDay day;
    private final Solution alone;

    /** @throws ProblemException if the data allow no solution */
    public PrecisePositioning(PppInputs inputs, PppSettings settings, PppModels models, Notes notes) {
        this.settings = settings;
        day = GivenCoordinates.apply(
                DayModelling.model(inputs, settings, models, notes), inputs.coordinate(), settings, models, notes);
        alone = models.solve(day.adjustment(), day.antenna());
    }

    /** For the day before, then for the day after. */
    public record Margins(Margin morning, Margin evening) {}

    /** @throws ProblemException if the day's own solution cannot be trusted */
    public Margins margins() {
        assemble(alone, LongStream.empty(), new Notes());
        return new Margins(Margin.of(day, alone, 0, settings), Margin.of(day, alone, DayGrid.NODES - 1, settings));
    }

    /**
     * The result, given the evening of the day before and the morning of the day after.
     *
     * @throws ProblemException if it cannot be trusted
     */
    public Positioning finish(Optional<Margin> evening, Optional<Margin> morning, PppModels models, Notes notes) {
        DayJoiner joiner = new DayJoiner(day, alone, settings, notes);
        Optional<Margin> before = joiner.accept(evening, 0);
        Optional<Margin> after = joiner.accept(morning, DayGrid.NODES - 1);
        Solution solution = joiner.solve(before, after, models);
        return assemble(
                solution, Stream.concat(before.stream(), after.stream()).mapToLong(Margin::nearestEpoch), notes);
    }

    private Positioning assemble(Solution solution, LongStream neighbouringEpochs, Notes notes) {
        OutlierReport.warn(day.linear().observations(), solution.residuals().rejected(), notes);
        Positioning positioning = new SolutionAssembly(day, solution).assemble(neighbouringEpochs, day.delayDoubt());
        notes.applied(
                "sigmas",
                "scaled to the size and correlation of the residuals, with a floor of "
                        + Math.round(1e4 * settings.sigmaFloor()) / 10.0 + " mm for the zenith delay");
        Plausibility.check(positioning, solution.positionCorrection(), day.header(), day.troposphere(), notes);
        return positioning;
    }
}
