package org.brume.troposphere;

import java.util.function.ToDoubleFunction;
import org.brume.api.Context;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.core.geodesy.Site;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/** Herring (1992): coefficients from latitude, height and surface temperature, fitted to radiosondes. */
public final class HerringMappingFunction implements MappingFunction {
    /** Rows a, b, c, in thousandths: the constant, then per cosine of latitude, per km, and per K above 10 °C. */
    private static final double[][] HYDROSTATIC = {
        {1.2320, 0.0139, -0.0209, 0.00215},
        {3.1612, -0.1600, -0.0331, 0.00206},
        {71.244, -4.293, -0.149, -0.0021},
    };

    private static final double[][] WET = {
        {0.583, -0.011, -0.052, 0.0014},
        {1.402, 0.102, -0.101, 0.0020},
        {45.85, -1.91, -1.29, 0.015},
    };

    @Override
    public Mapping at(Epoch time, Weather weather, Context context) {
        Site site = context.site();
        double cosLatitude = Math.cos(site.latitude());
        double kilometres = site.heightAboveSeaLevel() / 1000;
        double warmth = weather.temperature() - Weather.ZERO_CELSIUS - 10;
        ToDoubleFunction<double[]> coefficient =
                row -> 1e-3 * (row[0] + row[1] * cosLatitude + row[2] * kilometres + row[3] * warmth);
        return new FractionMapping(fraction(HYDROSTATIC, coefficient), fraction(WET, coefficient), 0);
    }

    private static ContinuedFraction fraction(double[][] rows, ToDoubleFunction<double[]> coefficient) {
        return new ContinuedFraction(
                coefficient.applyAsDouble(rows[0]),
                coefficient.applyAsDouble(rows[1]),
                coefficient.applyAsDouble(rows[2]));
    }
}
