package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.math.Robust;
import org.brume.core.problem.ProblemException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The antenna's position from code alone: the median of single-epoch solutions. The header is never consulted. */
public final class CodePosition {
    private static final int EPOCHS = 150;
    private static final int FEWEST_SATELLITES = 4;
    private static final int MOST_ITERATIONS = 12;
    /** m. */
    private static final double CONVERGED = 0.1;
    /** A residual (m, mapped to the zenith) that marks an error of the code. */
    private static final double GROSS = 15;
    /** Positions this near (m) to the ellipsoid have a troposphere and a horizon. */
    private static final double SURFACE = 20_000;

    private CodePosition() {}

    /** Earth-fixed, m. */
    public static Vector3 find(PhaseTable table) {
        int[] candidates = IntStream.range(0, table.times.length)
                .filter(epoch -> table.usedAt(epoch) >= FEWEST_SATELLITES)
                .toArray();
        int tries = Math.min(EPOCHS, candidates.length);
        double[][] solutions = new double[3][tries];
        int count = 0;
        Vector3 start = Vector3.ZERO;
        for (int i = 0; i < tries; i++) {
            Optional<Vector3> solution = solve(table, candidates[(int) ((long) i * candidates.length / tries)], start);
            if (solution.isPresent()) {
                start = solution.get();
                solutions[0][count] = start.x();
                solutions[1][count] = start.y();
                solutions[2][count++] = start.z();
            }
        }
        if (tries == 0) {
            throw table.excluded.tooFewObservations("find the position");
        }
        if (4 * count < tries) {
            throw new ProblemException(
                    "the code gives no position on the Earth at most epochs",
                    "Check that the dates and the time system of the observations are right, "
                            + "and that the file is not damaged.");
        }
        return new Vector3(
                Robust.median(solutions[0], count),
                Robust.median(solutions[1], count),
                Robust.median(solutions[2], count));
    }

    /** Solves one epoch, leaving one satellite out if the others disagree with it. */
    private static Optional<Vector3> solve(PhaseTable table, int epoch, Vector3 start) {
        List<CodeRange.Emission> all = new ArrayList<>();
        for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
            if (table.isUsed(row)) {
                all.add(CodeRange.emission(table, row));
            }
        }
        Optional<Vector3> solution = iterate(all, start);
        for (int left = 0; solution.isEmpty() && all.size() > FEWEST_SATELLITES + 1 && left < all.size(); left++) {
            List<CodeRange.Emission> others = new ArrayList<>(all);
            others.remove(left);
            solution = iterate(others, start);
        }
        return solution;
    }

    /**
     * Gauss-Newton steps for position and each system's clock; empty unless they end on the Earth with small residuals.
     */
    private static Optional<Vector3> iterate(List<CodeRange.Emission> emissions, Vector3 start) {
        List<GnssSystem> systems =
                emissions.stream().map(CodeRange.Emission::system).distinct().toList();
        if (emissions.size() < 3 + systems.size()) {
            return Optional.empty();
        }
        DMatrixRMaj design = new DMatrixRMaj(emissions.size(), 3 + systems.size());
        DMatrixRMaj misclosure = new DMatrixRMaj(emissions.size(), 1);
        DMatrixRMaj step = new DMatrixRMaj(design.numCols, 1);
        Vector3 position = start;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double height = Geodetic.of(position).ellipsoidalHeight();
            boolean onEarth = Math.abs(height) < SURFACE;
            for (int i = 0; i < emissions.size(); i++) {
                Vector3 path = emissions.get(i).pathFrom(position);
                Vector3 direction = path.unit();
                double mapping = onEarth ? CodeRange.mapping(direction.dot(position.unit())) : 1;
                double delay = onEarth ? CodeRange.zenithDelay(height) * mapping : 0;
                design.set(i, 0, -direction.x() / mapping);
                design.set(i, 1, -direction.y() / mapping);
                design.set(i, 2, -direction.z() / mapping);
                design.set(i, 3 + systems.indexOf(emissions.get(i).system()), 1 / mapping);
                misclosure.set(i, (emissions.get(i).code() - path.norm() - delay) / mapping);
            }
            if (!CommonOps_DDRM.solve(design, misclosure, step)) {
                break;
            }
            Vector3 move = new Vector3(step.get(0), step.get(1), step.get(2));
            position = position.plus(move);
            if (move.norm() < CONVERGED) {
                CommonOps_DDRM.multAdd(-1, design, step, misclosure);
                return onEarth && CommonOps_DDRM.elementMaxAbs(misclosure) < GROSS
                        ? Optional.of(position)
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
