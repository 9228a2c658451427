package org.brume.estimators.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Residuals;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.geodesy.Vector3;
import org.brume.core.problem.ProblemException;

/** One adjustment of the rows that are not rejected. */
final class LeastSquares {
    private final Adjustment adjustment;
    private final ParameterLayout layout;
    private final List<Front> fronts = new ArrayList<>();
    /** Sigmas here are roots of cofactors, not yet scaled. */
    private final Estimates clock;

    private final Estimates residuals;
    private final double unitWeightSigma;

    /**
     * @param phaseScale the factor on the phases' a priori standard deviations, which weighs them against the
     * constraints
     */
    LeastSquares(
            Adjustment adjustment, double[][] partials, ParameterLayout layout, BitSet rejected, double phaseScale) {
        this.adjustment = adjustment;
        this.layout = layout;
        ModelledObservations observations = adjustment.observations();
        long[] times = observations.times();
        for (int block = 0; block < layout.blockCount; block++) {
            fronts.add(new Front(block, layout.firstBlocks, layout.lastBlocks));
        }
        addConstraints(1 / phaseScale);
        EpochEquations equations = new EpochEquations(observations, partials, layout);
        for (int epoch = 0; epoch < times.length; epoch++) {
            Front front = frontAt(times[epoch]);
            if (equations.load(epoch, front, rejected) > 0) {
                equations.addTo(front);
            }
        }
        FrontalSolver.solve(fronts);
        clock = missing(times.length);
        residuals = missing(observations.rowCount());
        for (int epoch = 0; epoch < times.length; epoch++) {
            Front front = frontAt(times[epoch]);
            if (equations.load(epoch, front, rejected) > 0) {
                equations.evaluate(epoch, front, clock, residuals);
            }
        }
        unitWeightSigma = unitWeightSigma(observations.sigma());
    }

    static Estimates missing(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return new Estimates(values, values.clone());
    }

    private Front frontAt(long time) {
        return fronts.get(layout.blockOf(time));
    }

    /** Each function is a random walk from a constrained first knot. */
    private void addConstraints(double scale) {
        TroposphereProcess process = adjustment.troposphere();
        for (int f = 0; f < layout.functions.size(); f++) {
            Knots knots = layout.functions.get(f);
            double step = scale
                    * (f == 0 ? process.zenithNoise() : process.gradientNoise())
                    * Math.sqrt(knots.spacing() / 1e9);
            fronts.get(0)
                    .constrain(
                            knots.firstParameter(), scale * (f == 0 ? process.zenithSigma() : process.gradientSigma()));
            for (int knot = 0; knot + 1 < knots.count(); knot++) {
                frontAt(knots.time(knot)).tie(knots.firstParameter() + knot, knots.firstParameter() + knot + 1, step);
            }
        }
        List<ModelledObservations.Arc> arcs = adjustment.observations().arcs();
        for (int arc = 0; arc < arcs.size(); arc++) {
            int parameter = layout.firstAmbiguity + arc;
            fronts.get(layout.firstBlocks[parameter])
                    .constrain(parameter, scale * arcs.get(arc).ambiguitySigma());
        }
    }

    /** From the phases alone: their weighted square sum over their share of the redundancy. */
    private double unitWeightSigma(double[] sigmas) {
        double squares = 0;
        double redundancy = 0;
        for (int row = 0; row < sigmas.length; row++) {
            if (!Double.isNaN(residuals.sigmas()[row])) {
                double weight = 1 / (sigmas[row] * sigmas[row]);
                squares += weight * residuals.values()[row] * residuals.values()[row];
                redundancy += weight * residuals.sigmas()[row] * residuals.sigmas()[row];
            }
        }
        if (redundancy < 1) {
            throw new ProblemException(
                    "the observations are too few to check the solution", "Process a longer session.");
        }
        return Math.sqrt(squares / redundancy);
    }

    double unitWeightSigma() {
        return unitWeightSigma;
    }

    /** The factor on the a priori standard deviations that the residuals call for, with their correlation in time. */
    double phaseScale() {
        double[] standardized = new double[residuals.values().length];
        Arrays.setAll(
                standardized,
                row -> residuals.values()[row] / adjustment.observations().sigma()[row]);
        return unitWeightSigma * PhaseNoise.correlationFactor(adjustment.observations(), standardized);
    }

    Residuals residuals(BitSet rejected) {
        double[] real = residuals.values();
        double[] normalized = new double[real.length];
        double[] aprioriNormalized = new double[real.length];
        for (int row = 0; row < real.length; row++) {
            normalized[row] = real[row] / (unitWeightSigma * residuals.sigmas()[row]);
            aprioriNormalized[row] =
                    real[row] / (unitWeightSigma * adjustment.observations().sigma()[row]);
        }
        return new Residuals(real, normalized, aprioriNormalized, rejected);
    }

    /** The zenith delay (0), north gradient (1) or east gradient (2) at times within its knots. */
    Estimates function(int index, long[] times, double sigmaScale) {
        Estimates estimates = missing(times.length);
        for (int i = 0; i < times.length && index < layout.functions.size(); i++) {
            Knots knots = layout.functions.get(index);
            Front front = frontAt(times[i]);
            int before = knots.firstParameter() + knots.before(times[i]);
            double late = knots.fraction(times[i]);
            double early = 1 - late;
            estimates.values()[i] = early * front.value(before) + late * front.value(before + 1);
            estimates.sigmas()[i] = sigmaScale
                    * Math.sqrt(early * early * front.cofactor(before, before)
                            + 2 * early * late * front.cofactor(before, before + 1)
                            + late * late * front.cofactor(before + 1, before + 1));
        }
        return estimates;
    }

    /**
     * The whole solution, with a zenith delay that may draw on another adjustment too.
     *
     * @param sigmaScale turns the root of a parameter's cofactor into its standard deviation
     */
    Solution solution(Estimates zenith, BitSet rejected, double sigmaScale) {
        Front front = fronts.get(0);
        double[][] covariance = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                covariance[i][j] = sigmaScale * sigmaScale * front.cofactor(i, j);
            }
        }
        double[] clockSigmas = new double[clock.sigmas().length];
        Arrays.setAll(clockSigmas, epoch -> sigmaScale * clock.sigmas()[epoch]);
        long[] times = adjustment.outputTimes();
        return new Solution(
                new Vector3(front.value(0), front.value(1), front.value(2)),
                covariance,
                new Troposphere(times, zenith, function(1, times, sigmaScale), function(2, times, sigmaScale)),
                new Estimates(clock.values(), clockSigmas),
                residuals(rejected),
                unitWeightSigma);
    }
}
