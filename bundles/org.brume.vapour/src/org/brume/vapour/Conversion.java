package org.brume.vapour;

import org.brume.core.weather.WeatherEstimate;

/** The factor Π: the depth of precipitable water over the zenith wet delay, about 0.16. */
public sealed interface Conversion {
    double factor(WeatherEstimate weather);

    double factorSigma(WeatherEstimate weather);

    /**
     * One factor for all weather. Its sigma is the 2 % of Fuhrmann et al. (2010), together with its distance from the
     * factor of {@link Bevis}, which is several per cent in polar or tropical air.
     *
     * @param inverseFactor 1/Π
     */
    record Constant(double inverseFactor) implements Conversion {
        private static final double RELATIVE_SIGMA = 0.02;

        public Constant {
            if (!(inverseFactor > 0 && Double.isFinite(inverseFactor))) {
                throw new IllegalArgumentException("the inverse factor must be positive, not " + inverseFactor);
            }
        }

        @Override
        public double factor(WeatherEstimate weather) {
            return 1 / inverseFactor;
        }

        @Override
        public double factorSigma(WeatherEstimate weather) {
            return Math.hypot(RELATIVE_SIGMA * factor(weather), factor(weather) - new Bevis().factor(weather));
        }
    }

    /** The vapour's mean temperature from that at the surface (Bevis et al. 1992), with the constants of 1994. */
    record Bevis() implements Conversion {
        /** K/Pa. */
        private static final double K2_PRIME = 0.221;

        private static final double K2_PRIME_SIGMA = 0.022;

        /** K²/Pa. */
        private static final double K3 = 3739;

        private static final double K3_SIGMA = 12;

        /** J/(kg K). */
        private static final double VAPOUR_GAS_CONSTANT = 461.5;

        private static final double REGRESSION_SLOPE = 0.72;

        /** K, of radiosondes about the regression. */
        private static final double REGRESSION_SCATTER = 4.74;

        @Override
        public double factor(WeatherEstimate weather) {
            return 1e6 / (Column.WATER_DENSITY * VAPOUR_GAS_CONSTANT * refractivity(meanTemperature(weather)));
        }

        @Override
        public double factorSigma(WeatherEstimate weather) {
            double mean = meanTemperature(weather);
            double meanSigma = Math.hypot(REGRESSION_SCATTER, REGRESSION_SLOPE * weather.temperatureSigma());
            double fromConstants = Math.hypot(K2_PRIME_SIGMA, K3_SIGMA / mean);
            return factor(weather) * Math.hypot(K3 * meanSigma / (mean * mean), fromConstants) / refractivity(mean);
        }

        private static double meanTemperature(WeatherEstimate weather) {
            return 70.2 + REGRESSION_SLOPE * weather.weather().temperature();
        }

        private static double refractivity(double meanTemperature) {
            return K2_PRIME + K3 / meanTemperature;
        }
    }
}
