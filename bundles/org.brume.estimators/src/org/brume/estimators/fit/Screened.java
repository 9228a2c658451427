package org.brume.estimators.fit;

import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Residuals;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.Troposphere;

/**
 * Where the {@link ScreeningLoops} ended.
 *
 * @param adjustment with the ambiguities that the loops added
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
    public Solution solution(Fit last) {
        double[][] covariance = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                covariance[i][j] = sigmaScale * sigmaScale * last.positionCofactors()[i][j];
            }
        }
        Troposphere delays = last.troposphere();
        return new Solution(
                last.position(),
                covariance,
                new Troposphere(
                        delays.times(),
                        delays.zenith().withSigmasTimes(sigmaScale),
                        delays.northGradient().withSigmasTimes(sigmaScale),
                        delays.eastGradient().withSigmasTimes(sigmaScale)),
                last.clock().withSigmasTimes(sigmaScale),
                residuals,
                unitWeightSigma);
    }
}
