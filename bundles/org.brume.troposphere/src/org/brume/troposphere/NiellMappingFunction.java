package org.brume.troposphere;

import java.util.function.IntToDoubleFunction;
import org.brume.api.Context;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.core.geodesy.Site;
import org.brume.core.math.Interpolation;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/** Niell (1996), tables 3 and 4: coefficients from latitude, height and season. */
public final class NiellMappingFunction implements MappingFunction {
    /** Rows a, b, c; columns for 15°, 30°, 45°, 60° and 75° of latitude. */
    static final double[][] HYDROSTATIC_MEAN = {
        {1.2769934e-3, 1.2683230e-3, 1.2465397e-3, 1.2196049e-3, 1.2045996e-3},
        {2.9153695e-3, 2.9152299e-3, 2.9288445e-3, 2.9022565e-3, 2.9024912e-3},
        {62.610505e-3, 62.837393e-3, 63.721774e-3, 63.824265e-3, 64.258455e-3},
    };

    static final double[][] HYDROSTATIC_AMPLITUDE = {
        {0, 1.2709626e-5, 2.6523662e-5, 3.4000452e-5, 4.1202191e-5},
        {0, 2.1414979e-5, 3.0160779e-5, 7.2562722e-5, 11.723375e-5},
        {0, 9.0128400e-5, 4.3497037e-5, 84.795348e-5, 170.37206e-5},
    };

    static final double[][] WET = {
        {5.8021897e-4, 5.6794847e-4, 5.8118019e-4, 5.9727542e-4, 6.1641693e-4},
        {1.4275268e-3, 1.5138625e-3, 1.4572752e-3, 1.5007428e-3, 1.7599082e-3},
        {4.3472961e-2, 4.6729510e-2, 4.3908931e-2, 4.4626982e-2, 5.4736038e-2},
    };

    private static final int NORTHERN_MIDWINTER_DAY = 28;

    @Override
    public Mapping at(Epoch time, Weather weather, Context context) {
        Site site = context.site();
        double column = Math.toDegrees(Math.abs(site.latitude())) / 15 - 1;
        double northernWinter = Math.cos(2 * Math.PI * (time.dayOfYear() - NORTHERN_MIDWINTER_DAY) / 365.25);
        double winter = site.latitude() < 0 ? -northernWinter : northernWinter;
        return new FractionMapping(
                fraction(row -> Interpolation.atIndex(HYDROSTATIC_MEAN[row], column)
                        - winter * Interpolation.atIndex(HYDROSTATIC_AMPLITUDE[row], column)),
                fraction(row -> Interpolation.atIndex(WET[row], column)),
                site.heightAboveSeaLevel());
    }

    private static ContinuedFraction fraction(IntToDoubleFunction coefficient) {
        return new ContinuedFraction(
                coefficient.applyAsDouble(0), coefficient.applyAsDouble(1), coefficient.applyAsDouble(2));
    }
}
