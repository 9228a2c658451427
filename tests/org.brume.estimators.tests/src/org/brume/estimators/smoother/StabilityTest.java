package org.brume.estimators.smoother;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Priors;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.geodesy.Vector3;
import org.brume.estimators.batch.Problems;
import org.brume.estimators.batch.Variants;
import org.brume.estimators.fit.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings at which normal equations, or a filter on covariances, lose all their digits. */
class StabilityTest {
    private final Adjustment plain = Problems.simulate(21, 721, 30, 0);

    private Adjustment withNoise(double noise) {
        return Variants.withProcess(plain, new TroposphereProcess(0.5, noise, true, 0.01, noise));
    }

    private Adjustment withAprioriSigma(double sigma) {
        TroposphereProcess process = new TroposphereProcess(sigma, 1e-4, true, sigma, 1e-5);
        return Variants.withAmbiguitySigma(Variants.withProcess(plain, process), sigma);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-11, 1e-16, 0})
    void vanishingProcessNoiseGivesAConstantTroposphere(double noise) {
        Fit fit = Fits.smoothed(withNoise(noise));
        assertEquals(fit.start().values()[0], fit.end().values()[0], 1e-11);
        // One interval of knots that are tied tightly, yet not so that least squares fails.
        Fits.assertAgree(Fits.batch(withNoise(1e-9), 21_600, new BitSet(), 1), fit, 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e8})
    void hugeAprioriSigmasLeaveOnlyTheClockUncertain(double sigma) {
        Fit fit = Fits.smoothed(withAprioriSigma(sigma));
        Fits.assertAgreeButForClock(Fits.smoothed(withAprioriSigma(1e3)), fit, 1e-8);
        double meanOfAmbiguities = sigma / Math.sqrt(plain.observations().ambiguitySigmas().length);
        assertEquals(1, fit.clock().sigmas()[300] / meanOfAmbiguities, 1e-4);
    }

    @Test
    void aPositionHeldFastKeepsItsValueAndSigma() {
        Vector3 held = new Vector3(0.31, -0.2, 0.48);
        Fit fit = Fits.smoothed(plain.with(
                new Priors(Optional.of(new Priors.Position(held, 1e-10)), Optional.empty(), Optional.empty())));
        assertEquals(0, fit.position().minus(held).norm(), 1e-12);
        assertEquals(1e-10, Math.sqrt(fit.positionCofactors()[2][2]), 1e-16);
    }

    @Test
    void aDayOfSecondsAgreesWithLeastSquares() {
        Adjustment day = Problems.simulate(22, 86_400, 1, 0);
        Fit fit = Fits.smoothed(day);
        Fit batch = Fits.batch(day, 60, new BitSet(), 1);
        assertEquals(0, fit.position().minus(batch.position()).norm(), 2e-5);
        Fits.assertAgree(batch.troposphere().zenith(), fit.troposphere().zenith(), 5e-4);
        double[] residuals = fit.residuals().values();
        double[] sigmas = fit.residuals().sigmas();
        double meanSquare = IntStream.range(0, residuals.length)
                .filter(row -> !Double.isNaN(sigmas[row]))
                .mapToDouble(row -> Math.pow(residuals[row] / sigmas[row], 2))
                .average()
                .orElseThrow();
        assertEquals(1, meanSquare, 0.01);
    }
}
