package org.brume.meteo;

import org.brume.core.geodesy.Site;
import org.brume.core.math.SphericalHarmonics;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/**
 * The usual weather at a site, after Böhm, Heinkelmann and Schuh (2007). It follows the model of the IERS routine GPT,
 * in new code that sums the harmonics once for many times (see NOTICE).
 *
 * <p>The sigmas are Brume's own estimates of how far a day's weather lies from it. Storms make them grow toward the
 * poles, and the fixed temperature profile of Berg's reduction makes that of the pressure grow with height.
 */
final class Climate {
    /** 28 January 1980. */
    private static final int NORTHERN_MIDWINTER_MJD = 44_266;

    private final AnnualCycle seaLevelHectopascals;
    private final AnnualCycle seaLevelCelsius;
    private final double height;
    /** 0 at the equator, 1 at the poles. */
    private final double storminess;

    Climate(Site site) {
        SphericalHarmonics harmonics =
                new SphericalHarmonics(GptCoefficients.DEGREE, site.latitude(), site.longitude());
        seaLevelHectopascals = AnnualCycle.of(harmonics, GptCoefficients.PRESSURE);
        seaLevelCelsius = AnnualCycle.of(harmonics, GptCoefficients.TEMPERATURE);
        height = site.heightAboveSeaLevel();
        storminess = Math.pow(Math.sin(site.latitude()), 2);
    }

    /** Pa. */
    double pressure(Epoch time) {
        return Berg.pressure(100 * seaLevelHectopascals.at(time), height);
    }

    /** K. */
    double temperature(Epoch time) {
        return Berg.temperature(Weather.ZERO_CELSIUS + seaLevelCelsius.at(time), height);
    }

    /** Pa: how far the pressure strays from its seasonal mean, from 3 hPa at the equator to 14 hPa at the poles. */
    double stormSigma() {
        return 300 + 1100 * storminess;
    }

    /** Pa: that of the storms, and in quadrature 5 hPa for each km of height. */
    double pressureSigma() {
        return Math.hypot(stormSigma(), 0.5 * height);
    }

    /** K. */
    double temperatureSigma() {
        return 3 + 5 * storminess;
    }

    private record AnnualCycle(double mean, double amplitude) {
        static AnnualCycle of(SphericalHarmonics harmonics, double[][] table) {
            return new AnnualCycle(
                    harmonics.sum(table, GptCoefficients.MEAN), harmonics.sum(table, GptCoefficients.AMPLITUDE));
        }

        double at(Epoch time) {
            return mean + amplitude * Math.cos(2 * Math.PI * (time.mjd() - NORTHERN_MIDWINTER_MJD) / 365.25);
        }
    }
}
