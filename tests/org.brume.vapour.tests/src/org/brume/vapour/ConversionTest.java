package org.brume.vapour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
    @Test
    void bevisGivesTheFactorOfAMildDay() {
        assertEquals(6.316, 1 / new Conversion.Bevis().factor(weather(288.15, 0)), 5e-4);
    }

    /** By hand at a mean temperature of 277.67 K: 1.680 % from it, and 0.354 % from the constants. */
    @Test
    void bevisSigmaHoldsTheRegressionAndTheSurfaceTemperature() {
        Conversion bevis = new Conversion.Bevis();
        assertEquals(0.01717, bevis.factorSigma(weather(288.15, 0)) * 6.316, 1e-5);
        assertEquals(0.03075, bevis.factorSigma(weather(288.15, 10)) * 6.316, 1e-5);
    }

    /** At 243.15 K Bevis has 1/Π = 7.137. */
    @Test
    void constantAdmitsItsErrorInPolarAir() {
        Conversion constant = new Conversion.Constant(6.3);
        assertEquals(1 / 6.3, constant.factor(weather(243.15, 1)));
        assertEquals(0.0202, constant.factorSigma(weather(288.15, 1)) * 6.3, 1e-4);
        assertEquals(0.119, constant.factorSigma(weather(243.15, 1)) * 6.3, 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -6.3, Double.NaN})
    void constantMustBePositive(double inverseFactor) {
        assertThrows(IllegalArgumentException.class, () -> new Conversion.Constant(inverseFactor));
    }

    private static WeatherEstimate weather(double temperature, double sigma) {
        return new WeatherEstimate(new Weather(100_000, temperature, 1000), 50, sigma, true);
    }
}
