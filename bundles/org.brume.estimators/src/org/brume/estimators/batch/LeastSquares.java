package org.brume.estimators.batch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Priors;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.geodesy.Vector3;
import org.brume.estimators.fit.Fit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** One adjustment of the rows that are not rejected. */
final class LeastSquares {
    private final Adjustment adjustment;
    final ParameterLayout layout;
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
        addPriors(1 / phaseScale);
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

    Front frontAt(long time) {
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

    private void addPriors(double scale) {
        Priors priors = adjustment.priors();
        long[] times = adjustment.outputTimes();
        priors.position().ifPresent(position -> {
            double[] values = {
                position.correction().x(),
                position.correction().y(),
                position.correction().z()
            };
            double sigma = scale * position.sigma();
            for (int axis = 0; axis < values.length; axis++) {
                fronts.get(0).constrain(axis, sigma);
                fronts.get(0).vector.add(fronts.get(0).slot(axis), 0, values[axis] / (sigma * sigma));
            }
        });
        priors.start().ifPresent(state -> addState(state, times[0], scale));
        priors.end().ifPresent(state -> addState(state, times[times.length - 1], scale));
    }

    /** Adds another day's normal equations, reduced to the troposphere at one time. */
    private void addState(TroposphereState state, long time, double scale) {
        Front front = frontAt(time);
        DMatrixRMaj design = stateDesign(time);
        DMatrixRMaj weight = new DMatrixRMaj(state.covariance());
        CommonOps_DDRM.invert(weight);
        CommonOps_DDRM.scale(1 / (scale * scale), weight);
        DMatrixRMaj weighted = CommonOps_DDRM.multTransA(design, weight, new DMatrixRMaj(0, 0));
        CommonOps_DDRM.multAdd(weighted, design, front.matrix);
        CommonOps_DDRM.multAdd(weighted, new DMatrixRMaj(state.values()), front.vector);
    }

    private TroposphereState state(long time) {
        Front front = frontAt(time);
        DMatrixRMaj design = stateDesign(time);
        DMatrixRMaj spread = CommonOps_DDRM.mult(design, front.matrix, new DMatrixRMaj(0, 0));
        return new TroposphereState(
                CommonOps_DDRM.mult(design, front.vector, new DMatrixRMaj(0, 0)).data,
                CommonOps_DDRM.multTransB(spread, design, new DMatrixRMaj(0, 0)).get2DData());
    }

    /** How each function's value at a time follows from the parameters of that time's front. */
    private DMatrixRMaj stateDesign(long time) {
        Front front = frontAt(time);
        DMatrixRMaj design = new DMatrixRMaj(layout.functions.size(), front.parameters.length);
        for (int f = 0; f < layout.functions.size(); f++) {
            Knots knots = layout.functions.get(f);
            int before = knots.firstParameter() + knots.before(time);
            design.set(f, front.slot(before), 1 - knots.fraction(time));
            design.set(f, front.slot(before + 1), knots.fraction(time));
        }
        return design;
    }

    /** Ambiguities that the layout keeps in every block. */
    Model.Joint ambiguities(int[] wanted, double sigmaScale) {
        Front front = fronts.get(fronts.size() - 1);
        Model.Joint joint = new Model.Joint(new double[wanted.length], new double[wanted.length][wanted.length]);
        for (int i = 0; i < wanted.length; i++) {
            joint.values()[i] = front.value(layout.firstAmbiguity + wanted[i]);
            for (int j = 0; j < wanted.length; j++) {
                joint.covariance()[i][j] = sigmaScale
                        * sigmaScale
                        * front.cofactor(layout.firstAmbiguity + wanted[i], layout.firstAmbiguity + wanted[j]);
            }
        }
        return joint;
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
                state(times[0]),
                state(times[times.length - 1]),
                clock,
                residuals);
    }
}
