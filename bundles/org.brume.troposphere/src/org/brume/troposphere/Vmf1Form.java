package org.brume.troposphere;

import org.brume.api.Mapping;
import org.brume.core.grid.LeadingCoefficients;
import org.brume.core.time.Epoch;

/**
 * The continued fractions of Böhm, Werl and Schuh (2006), which VMF1, GPT2 and GMF share. It follows the model of the
 * IERS routine VMF1_HT, in new code that works out the coefficients once for many elevations (see NOTICE).
 */
final class Vmf1Form {
    /** 28 January 1980. */
    private static final int NORTHERN_MIDWINTER_MJD = 44_266;

    private Vmf1Form() {}

    /** 1 in the northern midwinter, −1 half a year later. */
    static double northernWinter(Epoch time) {
        return Math.cos(2 * Math.PI * (time.mjd() - NORTHERN_MIDWINTER_MJD) / 365.25);
    }

    /** @param height m above the surface for which the coefficients hold */
    static Mapping mapping(LeadingCoefficients a, double latitude, double height, Epoch time) {
        return new FractionMapping(
                new ContinuedFraction(a.hydrostatic(), 0.0029, hydrostaticC(latitude, northernWinter(time))),
                new ContinuedFraction(a.wet(), 0.00146, 0.04391),
                height);
    }

    private static double hydrostaticC(double latitude, double northernWinter) {
        double polarExcess =
                latitude < 0 ? 0.002 + 0.007 * (1 - northernWinter) / 2 : 0.001 + 0.005 * (1 + northernWinter) / 2;
        return 0.062 + polarExcess * (1 - Math.cos(latitude));
    }
}
