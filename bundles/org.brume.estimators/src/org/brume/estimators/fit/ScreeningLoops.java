package org.brume.estimators.fit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.brume.api.Parameters;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Screening;
import org.brume.core.problem.Notes;

/**
 * Solves again and again, until the residuals show no slip and no outlier and agree with the weights.
 *
 * @param loops the most loops of screening
 * @param threshold of the normalized residuals
 * @param reweight whether to scale the phases' sigma to the residuals
 */
public record ScreeningLoops(int loops, double threshold, boolean reweight) {
    /** Few observations can fit well by chance; the phases are never trusted more than twice as much as a priori. */
    private static final double SMALLEST_SCALE = 0.5;

    /** A relative change of the phases' sigma that is not worth another solution. */
    private static final double SETTLED = 0.05;

    /** A loop that rejects less than this share of the rows is only trimming the tails. */
    private static final double TAILS = 0.0005;

    /** A last loop that still rejects this share was cut short. */
    private static final double UNSETTLED = 0.01;

    /** From the parameters of these names, which each estimator declares. */
    public static ScreeningLoops of(Parameters parameters) {
        return new ScreeningLoops(
                parameters.integer("loops"), parameters.number("threshold"), parameters.flag("reweight"));
    }

    public Screened run(Adjustment given, Solver solver, Notes notes) {
        if (given.settled().isPresent()) {
            Screening settled = given.settled().get();
            Fit fit = solver.solve(given, settled.rejected(), settled.phaseScale());
            return end(
                    given,
                    fit,
                    new ResidualAnalysis(given.observations(), fit.residuals()),
                    settled.rejected(),
                    settled.phaseScale());
        }
        Adjustment adjustment = given;
        List<int[]> passes = Passes.of(given.observations());
        int rows = given.observations().rowCount();
        BitSet rejected = new BitSet();
        double scale = 1;
        boolean screening = loops > 0;
        for (int loop = 1; ; loop++) {
            ModelledObservations observations = adjustment.observations();
            Fit fit = solver.solve(adjustment, rejected, scale);
            ResidualAnalysis analysis = new ResidualAnalysis(observations, fit.residuals());
            boolean changed = false;
            if (screening) {
                Optional<ModelledObservations> split = loop < loops
                        ? ResidualSteps.split(
                                observations, passes, fit.residuals().values(), analysis)
                        : Optional.empty();
                if (split.isPresent()) {
                    adjustment = adjustment.with(split.get());
                    passes = Passes.of(split.get());
                    continue;
                }
                boolean tails = analysis.largest < 2 * threshold;
                int count = OutlierScreening.reject(
                        observations.firstRows(), passes, analysis, threshold, loop == loops, rejected);
                changed = count > 0;
                screening = changed && loop < loops && !(tails && count < TAILS * rows);
                if (loop == loops && count > UNSETTLED * rows) {
                    notes.warn(
                            "the screening had not settled after " + loops + " loops",
                            "Raise the estimator's parameter loops, and look at the residuals.");
                }
            }
            Optional<double[]> sigmas = reweight && loop <= loops + 1 ? analysis.sigmasBySystem() : Optional.empty();
            if (sigmas.isPresent()) {
                adjustment = adjustment.with(observations.withSigma(sigmas.get()));
                changed = true;
            }

            double wanted = reweight ? impliedScale(analysis) : 1;
            if (!changed && (Math.abs(wanted / scale - 1) < SETTLED || loop > loops + 1)) {
                note(
                        adjustment.observations().ambiguitySigmas().length
                                - given.observations().ambiguitySigmas().length,
                        scale,
                        notes);
                return end(adjustment, fit, analysis, rejected, scale);
            }
            scale = wanted;
        }
    }

    private Screened end(Adjustment adjustment, Fit fit, ResidualAnalysis analysis, BitSet rejected, double scale) {
        return new Screened(
                adjustment,
                fit,
                analysis.residuals(rejected),
                analysis.unitWeightSigma,
                scale,
                reweight ? scale : impliedScale(analysis));
    }

    private static double impliedScale(ResidualAnalysis analysis) {
        return Math.max(SMALLEST_SCALE, analysis.unitWeightSigma * analysis.correlationFactor());
    }

    private void note(int slips, double scale, Notes notes) {
        if (slips > 0) {
            notes.applied("steps in the residuals", slips + " taken as cycle slips");
        }
        if (reweight) {
            notes.applied(
                    "reweighting",
                    "phase sigma times " + Math.round(100 * scale) / 100.0
                            + ", from the size and correlation of the residuals");
        }
    }
}
