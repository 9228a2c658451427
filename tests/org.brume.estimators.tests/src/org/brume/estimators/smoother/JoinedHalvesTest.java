package org.brume.estimators.smoother;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Priors;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.adjustment.TroposphereState;
import org.brume.core.geodesy.Vector3;
import org.brume.estimators.batch.Problems;
import org.brume.estimators.batch.Variants;
import org.brume.estimators.fit.Fit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two halves, each with the other's troposphere at the joint as a prior, give the troposphere of the whole. That is
 * exact if they share nothing else: the position is held, and the ambiguities are cut. The absolute constraints are
 * loose, since the second half applies them once more.
 */
class JoinedHalvesTest {
    private static final int HALF = 360;
    private static final int JOINT = 30 * HALF;
    private static final double PHASE_SCALE = 2;

    private static final Optional<Priors.Position> HELD =
            Optional.of(new Priors.Position(new Vector3(0.3, -0.2, 0.5), 1e-7));

    private static Adjustment whole(boolean gradients) {
        Adjustment given = Problems.simulate(41, 2 * HALF, 30, 0);
        int[] arcs = given.observations().ambiguity();
        int count = given.observations().ambiguitySigmas().length;
        Adjustment cut = Variants.withAmbiguities(
                given, 2 * count, row -> arcs[row] + (row < HALF * Problems.SATELLITES ? 0 : count));
        return Variants.withProcess(cut, new TroposphereProcess(100, 1e-4, gradients, 100, 1e-5))
                .with(new Priors(HELD, Optional.empty(), Optional.empty()));
    }

    private static Fit solve(Adjustment adjustment, boolean batch) {
        return batch
                ? Fits.batch(adjustment, 1800, new BitSet(), PHASE_SCALE)
                : Fits.smoothed(adjustment, new BitSet(), PHASE_SCALE);
    }

    /** From a fit's cofactors to the covariance that the weights imply. */
    private static Optional<TroposphereState> asPrior(TroposphereState state) {
        DMatrixRMaj covariance = new DMatrixRMaj(state.covariance());
        CommonOps_DDRM.scale(PHASE_SCALE * PHASE_SCALE, covariance);
        return Optional.of(new TroposphereState(state.values(), covariance.get2DData()));
    }

    private static void assertPart(Troposphere whole, int from, Troposphere part) {
        int to = from + part.times().length;
        Fits.assertAgree(slice(whole.zenith(), from, to), part.zenith(), 1e-8);
        Fits.assertAgree(slice(whole.northGradient(), from, to), part.northGradient(), 1e-8);
        Fits.assertAgree(slice(whole.eastGradient(), from, to), part.eastGradient(), 1e-8);
    }

    private static Estimates slice(Estimates all, int from, int to) {
        return new Estimates(Arrays.copyOfRange(all.values(), from, to), Arrays.copyOfRange(all.sigmas(), from, to));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void giveTheTroposphereOfTheWhole(boolean batch, boolean gradients) {
        Adjustment whole = whole(gradients);
        Adjustment early = Variants.withOutput(Variants.withEpochs(whole, epoch -> epoch < HALF), 0, JOINT, 300);
        Adjustment late =
                Variants.withOutput(Variants.withEpochs(whole, epoch -> epoch >= HALF), JOINT, 2 * JOINT, 300);
        TroposphereState fromEarly = solve(early, batch).end();
        TroposphereState fromLate = solve(late, batch).start();
        assertNotEquals(fromEarly.values()[0], fromLate.values()[0], 1e-5);

        Troposphere expected = solve(whole, batch).troposphere();
        Adjustment earlyJoined = early.with(new Priors(HELD, Optional.empty(), asPrior(fromLate)));
        Adjustment lateJoined = late.with(new Priors(HELD, asPrior(fromEarly), Optional.empty()));
        assertPart(expected, 0, solve(earlyJoined, batch).troposphere());
        assertPart(expected, JOINT / 300, solve(lateJoined, batch).troposphere());
    }
}
