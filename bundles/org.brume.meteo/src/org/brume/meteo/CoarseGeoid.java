package org.brume.meteo;

import org.brume.core.geodesy.Geodetic;
import org.brume.core.math.SphericalHarmonics;

/** GPT's geoid of degree 9: enough for a climatology or a mapping function, but not for placing a barometer. */
public final class CoarseGeoid {
    private CoarseGeoid() {}

    /** The height (m) of the geoid above the ellipsoid. */
    public static double undulation(Geodetic place) {
        return new SphericalHarmonics(GptCoefficients.DEGREE, place.latitude(), place.longitude())
                .sum(GptCoefficients.UNDULATION, GptCoefficients.MEAN);
    }
}
