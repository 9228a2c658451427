package org.brume.ppp.tide;

import org.brume.core.geodesy.Vector3;

/**
 * Step 2 of the body tide: IERS Conventions (2010), equations 7.12 and 7.13. Tables and angles are those of the IERS
 * routines STEP2DIU and STEP2LON (see NOTICE). Results are east, north, up in m, at a geocentric latitude.
 */
record FrequencyDependence(DoodsonArguments arguments) {
    /**
     * Table 7.3a, extended: multiples of s, h, p, N' and ps, then mm radial in and out of phase, and transverse in and
     * out of phase. Rows 16 and 25 are probably misprinted, by 0.14 mm at most; the published test cases need them so.
     */
    static final double[][] DIURNAL = {
        {-3, 0, 2, 0, 0, -0.01, 0, 0, 0},
        {-3, 2, 0, 0, 0, -0.01, 0, 0, 0},
        {-2, 0, 1, -1, 0, -0.02, 0, 0, 0},
        {-2, 0, 1, 0, 0, -0.08, 0, -0.01, 0.01},
        {-2, 2, -1, 0, 0, -0.02, 0, 0, 0},
        {-1, 0, 0, -1, 0, -0.1, 0, 0, 0},
        {-1, 0, 0, 0, 0, -0.51, 0, -0.02, 0.03},
        {-1, 2, 0, 0, 0, 0.01, 0, 0, 0},
        {0, -2, 1, 0, 0, 0.01, 0, 0, 0},
        {0, 0, -1, 0, 0, 0.02, 0, 0, 0},
        {0, 0, 1, 0, 0, 0.06, 0, 0, 0},
        {0, 0, 1, 1, 0, 0.01, 0, 0, 0},
        {0, 2, -1, 0, 0, 0.01, 0, 0, 0},
        {1, -3, 0, 0, 1, -0.06, 0, 0, 0},
        {1, -2, 0, -1, 0, 0.01, 0, 0, 0},
        {1, -2, 0, 0, 0, -1.23, -0.07, 0.06, 0.01},
        {1, -1, 0, 0, -1, 0.02, 0, 0, 0},
        {1, -1, 0, 0, 1, 0.04, 0, 0, 0},
        {1, 0, 0, -1, 0, -0.22, 0.01, 0.01, 0},
        {1, 0, 0, 0, 0, 12, -0.8, -0.67, -0.03},
        {1, 0, 0, 1, 0, 1.73, -0.12, -0.1, 0},
        {1, 0, 0, 2, 0, -0.04, 0, 0, 0},
        {1, 1, 0, 0, -1, -0.5, -0.01, 0.03, 0},
        {1, 1, 0, 0, 1, 0.01, 0, 0, 0},
        {0, 1, 0, 1, -1, -0.01, 0, 0, 0},
        {1, 2, -2, 0, 0, -0.01, 0, 0, 0},
        {1, 2, 0, 0, 0, -0.11, 0.01, 0.01, 0},
        {2, -2, 1, 0, 0, -0.01, 0, 0, 0},
        {2, 0, -1, 0, 0, -0.02, 0, 0, 0},
        {3, 0, 0, 0, 0, 0, 0, 0, 0},
        {3, 0, 0, 1, 0, 0, 0, 0, 0},
    };

    /** Table 7.3b, with the same columns. */
    static final double[][] LONG_PERIOD = {
        {0, 0, 0, 1, 0, 0.47, 0.16, 0.23, 0.07},
        {0, 2, 0, 0, 0, -0.2, -0.11, -0.12, -0.05},
        {1, 0, -1, 0, 0, -0.11, -0.09, -0.08, -0.04},
        {2, 0, 0, 0, 0, -0.13, -0.15, -0.11, -0.07},
        {2, 0, 0, 1, 0, -0.05, -0.06, -0.05, -0.03},
    };

    private static final double MILLIMETRE = 1e-3;

    /** At {@code t} Julian centuries of TT since J2000. */
    static FrequencyDependence at(double t, double utcDayFraction) {
        double moon = degrees(t, 218.31664563, 481267.88194, -0.0014663889, 1.85139e-6);
        double siderealTime = 360 * utcDayFraction + degrees(t, 280.4606184, 36000.7700536, 0.00038793, -2.58e-8);
        return new FrequencyDependence(new DoodsonArguments(
                radians(siderealTime - moon),
                radians(moon + degrees(t, 0, 1.396971278, 0.000308889, 2.1e-8, 7e-9)),
                radians(degrees(t, 280.46645, 36000.7697489, 0.00030322222, 2e-8, -6.54e-9)),
                radians(degrees(t, 83.35324312, 4069.01363525, -0.01032172222, -1.24991e-5, 5.263e-8)),
                radians(degrees(t, 234.95544499, 1934.13626197, -0.00207561111, -2.13944e-6, 1.65e-8)),
                radians(degrees(t, 282.93734098, 1.71945766667, 0.00045688889, -1.778e-8, -3.34e-9))));
    }

    Vector3 displacement(double latitude, double longitude) {
        return diurnal(latitude, longitude).plus(longPeriod(latitude));
    }

    Vector3 diurnal(double latitude, double longitude) {
        double east = 0;
        double north = 0;
        double up = 0;
        for (double[] row : DIURNAL) {
            double phase = arguments.lunarTime() + arguments.slowPhase(row, 0) + longitude;
            double sin = Math.sin(phase);
            double cos = Math.cos(phase);
            up += row[5] * sin + row[6] * cos;
            north += row[7] * sin + row[8] * cos;
            east += row[7] * cos - row[8] * sin;
        }
        return new Vector3(east * Math.sin(latitude), north * Math.cos(2 * latitude), up * Math.sin(2 * latitude))
                .times(MILLIMETRE);
    }

    Vector3 longPeriod(double latitude) {
        double north = 0;
        double up = 0;
        for (double[] row : LONG_PERIOD) {
            double phase = arguments.slowPhase(row, 0);
            up += row[5] * Math.cos(phase) + row[6] * Math.sin(phase);
            north += row[7] * Math.cos(phase) + row[8] * Math.sin(phase);
        }
        double sin = Math.sin(latitude);
        return new Vector3(0, north * Math.sin(2 * latitude), up * (1.5 * sin * sin - 0.5)).times(MILLIMETRE);
    }

    private static double degrees(double t, double... risingCoefficients) {
        double sum = 0;
        for (int power = risingCoefficients.length - 1; power >= 0; power--) {
            sum = sum * t + risingCoefficients[power];
        }
        return sum;
    }

    private static double radians(double degrees) {
        return Math.toRadians(degrees % 360);
    }
}
