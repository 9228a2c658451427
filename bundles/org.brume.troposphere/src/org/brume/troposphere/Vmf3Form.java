package org.brume.troposphere;

import org.brume.api.Mapping;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.grid.LeadingCoefficients;
import org.brume.core.grid.Season;
import org.brume.core.math.SphericalHarmonics;
import org.brume.core.time.Epoch;

/** The continued fractions of VMF3 and GPT3. The tables are parsed when the first mapping is asked for. */
final class Vmf3Form {
    private static final int DEGREE = 12;
    private static final SeasonalExpansion HYDROSTATIC_B = new SeasonalExpansion(Vmf3HydrostaticB.TABLE);
    private static final SeasonalExpansion HYDROSTATIC_C = new SeasonalExpansion(Vmf3HydrostaticC.TABLE);
    private static final SeasonalExpansion WET_B = new SeasonalExpansion(Vmf3WetB.TABLE);
    private static final SeasonalExpansion WET_C = new SeasonalExpansion(Vmf3WetC.TABLE);

    private Vmf3Form() {}

    static Mapping mapping(LeadingCoefficients a, Geodetic place, Epoch time) {
        SphericalHarmonics harmonics = new SphericalHarmonics(DEGREE, place.latitude(), place.longitude());
        Season season = Season.byDayOfYear(time);
        return new FractionMapping(
                new ContinuedFraction(
                        a.hydrostatic(),
                        HYDROSTATIC_B.value(harmonics, season),
                        HYDROSTATIC_C.value(harmonics, season)),
                new ContinuedFraction(a.wet(), WET_B.value(harmonics, season), WET_C.value(harmonics, season)),
                place.ellipsoidalHeight());
    }
}
