package org.brume.ppp.sky;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SunAndMoonTest {
    private static final double TT_MINUS_GPS = 51.184;

    @Test
    void siderealTimeMatchesMeeusExample12b() {
        double angle = SunAndMoon.siderealAngle(Epoch.ofUtc(LocalDateTime.of(1987, 4, 10, 19, 21)));
        assertEquals(0, Math.IEEEremainder(Math.toDegrees(angle) - 128.7378734, 360), 1e-5);
    }

    @Test
    void sunMatchesMeeusExample25a() {
        Epoch time = Epoch.of(1992, 10, 13, 0, 0, 0).plusSeconds(-TT_MINUS_GPS);
        Vector3 sun = SunAndMoon.sun(time);
        assertEquals(0, degreesBetween(direction(198.38083, -7.78507, time), sun), 0.01);
        assertEquals(0.99766, sun.norm() / 149_597_870_700.0, 1e-5);
    }

    @Test
    void moonMatchesMeeusExample47a() {
        Epoch time = Epoch.of(1992, 4, 12, 0, 0, 0).plusSeconds(-TT_MINUS_GPS);
        Vector3 moon = SunAndMoon.moon(time);
        assertEquals(0, degreesBetween(direction(134.688470, 13.768368, time), moon), 0.03);
        assertEquals(368_409.7e3, moon.norm(), 100e3);
    }

    /** Times (UT) and places of greatest eclipse, from Espenak and Meeus (2006), NASA/TP-2006-214141. */
    @ParameterizedTest
    @CsvSource({
        "1999-08-11T11:03:05, 45.1, 24.3",
        "2017-08-21T18:25:30, 37.0, -87.7",
        "2019-07-02T19:22:57, -17.4, -109.0",
        "2024-04-08T18:17:15, 25.3, -104.1"
    })
    void moonCoversSunAtTotalEclipses(LocalDateTime utc, double latitude, double longitude) {
        Epoch time = Epoch.ofUtc(utc);
        Vector3 observer = new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), 0).toCartesian();
        assertEquals(
                0,
                degreesBetween(
                        SunAndMoon.sun(time).minus(observer),
                        SunAndMoon.moon(time).minus(observer)),
                0.03);
    }

    private static Vector3 direction(double rightAscension, double declination, Epoch time) {
        return LocalFrame.at(
                        Math.toRadians(declination), Math.toRadians(rightAscension) - SunAndMoon.siderealAngle(time))
                .up();
    }

    private static double degreesBetween(Vector3 first, Vector3 second) {
        return Math.toDegrees(Math.atan2(first.cross(second).norm(), first.dot(second)));
    }
}
