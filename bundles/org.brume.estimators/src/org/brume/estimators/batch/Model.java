package org.brume.estimators.batch;

import java.util.Map;
import org.brume.core.time.Epoch;
import org.brume.estimators.fit.Screened;
import org.brume.estimators.fit.Solver;

/**
 * How the batch adjustment parametrises the troposphere; all times are in ns.
 *
 * @param zenithOffset of the zenith delay's knots from whole multiples of their spacing
 */
public record Model(long zenithSpacing, long zenithOffset, long gradientSpacing) {
    static final long NANOS_PER_MINUTE = 60 * Epoch.NANOS_PER_SECOND;

    /** Knots so close that the functions are as good as free random walks. */
    public static final Model FINE = new Model(5 * NANOS_PER_MINUTE, 0, 60 * NANOS_PER_MINUTE);

    /** @param partials as {@link Partials#of} gives them */
    public Solver solver(double[][] partials) {
        return (adjustment, rejected, scale) -> new LeastSquares(
                        adjustment, partials, new ParameterLayout(adjustment, this, new int[0]), rejected, scale)
                .fit();
    }

    /**
     * Solves once more for the joint estimate of some ambiguities, m and m², with the covariance scaled like the
     * solution's.
     */
    public Joint ambiguities(Screened screened, double[][] partials, int[] wanted) {
        LeastSquares adjustment = again(screened, partials, wanted);
        return adjustment.ambiguities(wanted, screened.sigmaScale());
    }

    /** Solves once more for the mean correlations between groups of parameters. */
    public Map<String, Double> correlations(Screened screened, double[][] partials) {
        return GroupCorrelations.of(screened, partials, this);
    }

    LeastSquares again(Screened screened, double[][] partials, int[] lasting) {
        return new LeastSquares(
                screened.adjustment(),
                partials,
                new ParameterLayout(screened.adjustment(), this, lasting),
                screened.residuals().rejected(),
                screened.phaseScale());
    }

    /** Several parameters with their full covariance. */
    public record Joint(double[] values, double[][] covariance) {}
}
