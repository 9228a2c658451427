package org.brume.estimators.smoother;

import java.util.Arrays;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.time.Epoch;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/**
 * All that is known besides the phases, with every standard deviation divided by the phases' scale.
 *
 * @param phaseScale as for a {@link org.brume.estimators.fit.Solver}
 */
record Constraints(Adjustment adjustment, double phaseScale) {
    /** How many states walk: the zenith delay, and the north and the east gradient if they are estimated. */
    static int walkingStates(TroposphereProcess process) {
        return process.gradients() ? 3 : 1;
    }

    /** Troposphere and position at the first output time. */
    InformationRoot start() {
        TroposphereProcess process = adjustment.troposphere();
        int walking = walkingStates(process);
        InformationRoot root = new InformationRoot(walking + EpochRows.POSITION_STATES);
        for (int slot = 0; slot < walking; slot++) {
            root.observe(slot, 0, (slot == 0 ? process.zenithSigma() : process.gradientSigma()) / phaseScale);
        }
        adjustment.priors().position().ifPresent(position -> {
            double sigma = position.sigma() / phaseScale;
            root.observe(walking, position.correction().x(), sigma);
            root.observe(walking + 1, position.correction().y(), sigma);
            root.observe(walking + 2, position.correction().z(), sigma);
        });
        adjustment.priors().start().ifPresent(state -> observe(state, root));
        return root;
    }

    /** Adds what is known of the troposphere at the last output time. */
    void end(InformationRoot root) {
        adjustment.priors().end().ifPresent(state -> observe(state, root));
    }

    /** The standard deviation (m) of a walking state's change over a time. */
    double stepSigma(int slot, long nanos) {
        TroposphereProcess process = adjustment.troposphere();
        double noise = slot == 0 ? process.zenithNoise() : process.gradientNoise();
        return noise * Math.sqrt((double) nanos / Epoch.NANOS_PER_SECOND) / phaseScale;
    }

    double ambiguitySigma(int ambiguity) {
        return adjustment.observations().ambiguitySigmas()[ambiguity] / phaseScale;
    }

    /** With the covariance L Lᵀ, the equations L⁻¹ x = L⁻¹ values have unit variance. */
    private void observe(TroposphereState state, InformationRoot root) {
        int walking = walkingStates(adjustment.troposphere());
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(walking, true);
        if (state.values().length != walking || !cholesky.decompose(new DMatrixRMaj(state.covariance()))) {
            throw new IllegalArgumentException(
                    "a prior of the troposphere needs " + walking + " values and a positive definite covariance");
        }
        DMatrixRMaj whitening = cholesky.getT(new DMatrixRMaj(walking, walking));
        CommonOps_DDRM.invert(whitening);
        CommonOps_DDRM.scale(phaseScale, whitening);
        double[][] equations = whitening.get2DData();
        for (int i = 0; i < walking; i++) {
            double right = Vectors.dot(equations[i], state.values());
            equations[i] = Arrays.copyOf(equations[i], root.size() + 1);
            equations[i][root.size()] = right;
        }
        root.observe(equations);
    }
}
