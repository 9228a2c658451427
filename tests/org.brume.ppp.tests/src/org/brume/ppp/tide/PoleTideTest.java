package org.brume.ppp.tide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** By hand from the IERS Conventions (2010), equation 7.26. In 2020.0 the secular pole is at 88.54 and 389.7 mas. */
class PoleTideTest {
    private static final Epoch YEAR_2020 = Epoch.of(2020, 1, 1, 12, 0, 0);

    @ParameterizedTest
    @CsvSource({
        // Latitude and longitude (°), pole (mas), east, north and up (mm).
        "45, 30, 88.54, 389.7, 0, 0, 0",
        "45, 0, 288.54, 389.7, 0, 0, -6.6",
        "-45, 0, 288.54, 389.7, 0, 0, 6.6",
        "0, 0, 288.54, 389.7, 0, -1.8, 0",
        "30, 90, 288.54, 489.7, 0.9, 0.45, 2.857884",
        "-30, 0, 288.54, 489.7, -0.45, -0.9, 5.715768"
    })
    void followsTheWobble(double latitude, double longitude, double x, double y, double east, double north, double up) {
        Vector3 displacement = PoleTide.displacement(
                new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), 0),
                Math.toRadians(x / 3.6e6),
                Math.toRadians(y / 3.6e6),
                YEAR_2020);
        assertEquals(
                0, displacement.times(1000).minus(new Vector3(east, north, up)).norm(), 1e-6);
    }
}
