package org.brume.estimators.fit;

import java.util.Map;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Residuals;
import org.brume.core.adjustment.Screening;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereState;

/**
 * Where the {@link ScreeningLoops} ended.
 *
 * @param adjustment with the ambiguities that the loops added, and the weights that they ended with
 * @param phaseScale as last given to the solver
 * @param sigmaScale turns the root of a parameter's cofactor into its standard deviation
 */
public record Screened(
        Adjustment adjustment,
        Fit fit,
        Residuals residuals,
        double unitWeightSigma,
        double phaseScale,
        double sigmaScale) {

    /** The solution from {@link #fit()}, or from a refinement of it. */
    public Solution solution(Fit last, Map<String, Double> correlations) {
        Troposphere delays = last.troposphere();
        return new Solution(
                last.position(),
                scaled(last.positionCofactors(), sigmaScale),
                new Troposphere(
                        delays.times(),
                        delays.zenith().withSigmasTimes(sigmaScale),
                        delays.northGradient().withSigmasTimes(sigmaScale),
                        delays.eastGradient().withSigmasTimes(sigmaScale)),
                new TroposphereState(last.start().values(), scaled(last.start().covariance(), phaseScale)),
                new TroposphereState(last.end().values(), scaled(last.end().covariance(), phaseScale)),
                last.clock().withSigmasTimes(sigmaScale),
                residuals,
                new Screening(adjustment.observations(), residuals.rejected(), phaseScale),
                unitWeightSigma,
                correlations);
    }

    private static double[][] scaled(double[][] cofactors, double sigma) {
        double[][] covariance = new double[cofactors.length][cofactors.length];
        for (int i = 0; i < cofactors.length; i++) {
            for (int j = 0; j < cofactors.length; j++) {
                covariance[i][j] = sigma * sigma * cofactors[i][j];
            }
        }
        return covariance;
    }
}
