package org.brume.troposphere;

import org.brume.api.Context;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.core.geodesy.Site;
import org.brume.core.math.SphericalHarmonics;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/**
 * The Global Mapping Function of Böhm et al. (2006). It follows the model of the IERS routine GMF, in new code that
 * works out the coefficients once for many elevations (see NOTICE).
 */
public final class GlobalMappingFunction implements MappingFunction {
    /** 28 January 1980. */
    private static final int NORTHERN_MIDWINTER_MJD = 44_266;

    @Override
    public Mapping at(Epoch time, Weather weather, Context context) {
        Site site = context.site();
        double northernWinter = Math.cos(2 * Math.PI * (time.mjd() - NORTHERN_MIDWINTER_MJD) / 365.25);
        SphericalHarmonics harmonics =
                new SphericalHarmonics(GmfCoefficients.DEGREE, site.latitude(), site.longitude());
        double hydrostaticA = harmonics.sum(GmfCoefficients.HYDROSTATIC, GmfCoefficients.MEAN)
                + harmonics.sum(GmfCoefficients.HYDROSTATIC, GmfCoefficients.AMPLITUDE) * northernWinter;
        double wetA = harmonics.sum(GmfCoefficients.WET, GmfCoefficients.MEAN)
                + harmonics.sum(GmfCoefficients.WET, GmfCoefficients.AMPLITUDE) * northernWinter;
        return new FractionMapping(
                new ContinuedFraction(1e-5 * hydrostaticA, 0.0029, hydrostaticC(site.latitude(), northernWinter)),
                new ContinuedFraction(1e-5 * wetA, 0.00146, 0.04391),
                site.heightAboveSeaLevel());
    }

    private static double hydrostaticC(double latitude, double northernWinter) {
        double polarExcess =
                latitude < 0 ? 0.002 + 0.007 * (1 - northernWinter) / 2 : 0.001 + 0.005 * (1 + northernWinter) / 2;
        return 0.062 + polarExcess * (1 - Math.cos(latitude));
    }
}
