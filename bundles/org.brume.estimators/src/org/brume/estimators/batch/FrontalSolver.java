package org.brume.estimators.batch;

import java.util.ArrayList;
import java.util.List;
import org.brume.core.problem.ProblemException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Solves normal equations that come in blocks of time. Going forward, each parameter is eliminated in its last block;
 * going back, values and cofactors are recovered. The result is that of inverting the whole matrix, but the work
 * grows only linearly with the number of knots and arcs.
 */
final class FrontalSolver {
    /** With e the ending and k the kept parameters: N_ee⁻¹, N_ee⁻¹ N_ek and N_ee⁻¹ b_e. */
    private record Elimination(DMatrixRMaj inverse, DMatrixRMaj gain, DMatrixRMaj partial) {}

    private FrontalSolver() {}

    /** Turns each front's normal equations into its values and cofactors. */
    static void solve(List<Front> fronts) {
        List<Elimination> eliminations = new ArrayList<>();
        for (int block = 0; block < fronts.size(); block++) {
            eliminations.add(eliminate(fronts.get(block), next(fronts, block)));
        }
        for (int block = fronts.size() - 1; block >= 0; block--) {
            recover(fronts.get(block), eliminations.get(block), next(fronts, block));
        }
    }

    /** The last front keeps no parameters, so it can stand in for its own successor. */
    private static Front next(List<Front> fronts, int block) {
        return fronts.get(Math.min(block + 1, fronts.size() - 1));
    }

    private static Elimination eliminate(Front front, Front next) {
        int ending = front.ending;
        int kept = front.parameters.length - ending;
        DMatrixRMaj inverse = part(front.matrix, 0, ending, 0, ending);
        if (ending > 0 && !CommonOps_DDRM.invertSPD(inverse, inverse)) {
            throw new ProblemException(
                    "the normal equations are singular: the observations do not determine all parameters",
                    "Process a longer session, or tighten the constraints of the strategy.");
        }
        DMatrixRMaj coupling = part(front.matrix, 0, ending, ending, kept);
        DMatrixRMaj gain = CommonOps_DDRM.mult(inverse, coupling, new DMatrixRMaj(0, 0));
        DMatrixRMaj partial = CommonOps_DDRM.mult(inverse, part(front.vector, 0, ending, 0, 1), new DMatrixRMaj(0, 0));
        DMatrixRMaj matrixLoss = CommonOps_DDRM.multTransA(coupling, gain, new DMatrixRMaj(0, 0));
        DMatrixRMaj vectorLoss = CommonOps_DDRM.multTransA(coupling, partial, new DMatrixRMaj(0, 0));
        for (int i = 0; i < kept; i++) {
            int row = next.slot(front.parameters[ending + i]);
            next.vector.add(row, 0, front.vector.get(ending + i) - vectorLoss.get(i));
            for (int j = 0; j < kept; j++) {
                next.matrix.add(
                        row,
                        next.slot(front.parameters[ending + j]),
                        front.matrix.get(ending + i, ending + j) - matrixLoss.get(i, j));
            }
        }
        return new Elimination(inverse, gain, partial);
    }

    /** x_e = N_ee⁻¹ b_e − G x_k; Q_ek = −G Q_kk; Q_ee = N_ee⁻¹ + G Q_kk Gᵀ. */
    private static void recover(Front front, Elimination elimination, Front next) {
        int ending = front.ending;
        int kept = front.parameters.length - ending;
        DMatrixRMaj keptValues = new DMatrixRMaj(kept, 1);
        DMatrixRMaj keptCofactors = new DMatrixRMaj(kept, kept);
        for (int i = 0; i < kept; i++) {
            keptValues.set(i, next.value(front.parameters[ending + i]));
            for (int j = 0; j < kept; j++) {
                keptCofactors.set(i, j, next.cofactor(front.parameters[ending + i], front.parameters[ending + j]));
            }
        }
        DMatrixRMaj cross = new DMatrixRMaj(ending, kept);
        CommonOps_DDRM.multAdd(-1, elimination.gain(), keptCofactors, cross);
        CommonOps_DDRM.multAdd(-1, elimination.gain(), keptValues, elimination.partial());
        CommonOps_DDRM.multAddTransB(-1, cross, elimination.gain(), elimination.inverse());
        place(elimination.partial(), front.vector, 0, 0);
        place(keptValues, front.vector, ending, 0);
        place(elimination.inverse(), front.matrix, 0, 0);
        place(cross, front.matrix, 0, ending);
        place(CommonOps_DDRM.transpose(cross, new DMatrixRMaj(0, 0)), front.matrix, ending, 0);
        place(keptCofactors, front.matrix, ending, ending);
    }

    // EJML's extract and insert refuse empty parts, which the first and last blocks have.

    private static DMatrixRMaj part(DMatrixRMaj whole, int row, int rows, int column, int columns) {
        DMatrixRMaj part = new DMatrixRMaj(rows, columns);
        for (int i = 0; i < rows; i++) {
            System.arraycopy(whole.data, (row + i) * whole.numCols + column, part.data, i * columns, columns);
        }
        return part;
    }

    private static void place(DMatrixRMaj part, DMatrixRMaj whole, int row, int column) {
        for (int i = 0; i < part.numRows; i++) {
            System.arraycopy(part.data, i * part.numCols, whole.data, (row + i) * whole.numCols + column, part.numCols);
        }
    }
}
