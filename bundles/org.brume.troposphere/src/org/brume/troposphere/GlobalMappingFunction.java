package org.brume.troposphere;

import org.brume.api.Context;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.core.geodesy.Site;
import org.brume.core.grid.LeadingCoefficients;
import org.brume.core.math.SphericalHarmonics;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/**
 * The Global Mapping Function of Böhm et al. (2006). It follows the model of the IERS routine GMF, in new code that
 * works out the coefficients once for many elevations (see NOTICE).
 */
public final class GlobalMappingFunction implements MappingFunction {
    @Override
    public Mapping at(Epoch time, Weather weather, Context context) {
        Site site = context.site();
        double northernWinter = Vmf1Form.northernWinter(time);
        SphericalHarmonics harmonics =
                new SphericalHarmonics(GmfCoefficients.DEGREE, site.latitude(), site.longitude());
        double hydrostaticA = harmonics.sum(GmfCoefficients.HYDROSTATIC, GmfCoefficients.MEAN)
                + harmonics.sum(GmfCoefficients.HYDROSTATIC, GmfCoefficients.AMPLITUDE) * northernWinter;
        double wetA = harmonics.sum(GmfCoefficients.WET, GmfCoefficients.MEAN)
                + harmonics.sum(GmfCoefficients.WET, GmfCoefficients.AMPLITUDE) * northernWinter;
        LeadingCoefficients a = new LeadingCoefficients(1e-5 * hydrostaticA, 1e-5 * wetA);
        return Vmf1Form.mapping(a, site.latitude(), site.heightAboveSeaLevel(), time);
    }
}
