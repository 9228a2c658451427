package org.brume.estimators.batch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.geodesy.Vector3;
import org.brume.estimators.fit.Fit;

/** One adjustment of the rows that are not rejected. */
final class LeastSquares {
    private final Adjustment adjustment;
    private final ParameterLayout layout;
    private final List<Front> fronts = new ArrayList<>();
    private final Estimates clock;

    private final Estimates residuals;

    /** @param phaseScale as for a {@link org.brume.estimators.fit.Solver} */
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
        clock = Estimates.missing(times.length);
        residuals = Estimates.missing(observations.rowCount());
        for (int epoch = 0; epoch < times.length; epoch++) {
            Front front = frontAt(times[epoch]);
            if (equations.load(epoch, front, rejected) > 0) {
                equations.evaluate(epoch, front, clock, residuals);
            }
        }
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
        double[] sigmas = adjustment.observations().ambiguitySigmas();
        for (int ambiguity = 0; ambiguity < sigmas.length; ambiguity++) {
            int parameter = layout.firstAmbiguity + ambiguity;
            fronts.get(layout.firstBlocks[parameter]).constrain(parameter, scale * sigmas[ambiguity]);
        }
    }

    /** The zenith delay (0), north gradient (1) or east gradient (2) at times within its knots. */
    Estimates function(int index, long[] times) {
        Estimates estimates = Estimates.missing(times.length);
        for (int i = 0; i < times.length && index < layout.functions.size(); i++) {
            Knots knots = layout.functions.get(index);
            Front front = frontAt(times[i]);
            int before = knots.firstParameter() + knots.before(times[i]);
            double late = knots.fraction(times[i]);
            double early = 1 - late;
            estimates.values()[i] = early * front.value(before) + late * front.value(before + 1);
            estimates.sigmas()[i] = Math.sqrt(early * early * front.cofactor(before, before)
                    + 2 * early * late * front.cofactor(before, before + 1)
                    + late * late * front.cofactor(before + 1, before + 1));
        }
        return estimates;
    }

    Fit fit() {
        Front front = fronts.get(0);
        double[][] cofactors = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                cofactors[i][j] = front.cofactor(i, j);
            }
        }
        long[] times = adjustment.outputTimes();
        return new Fit(
                new Vector3(front.value(0), front.value(1), front.value(2)),
                cofactors,
                new Troposphere(times, function(0, times), function(1, times), function(2, times)),
                clock,
                residuals);
    }
}
