package org.brume.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeodesyTest {
    /** Moritz (1980), Geodetic Reference System 1980. */
    private static final double SEMI_MINOR_AXIS = 6_356_752.3141;

    /** IOGP Guidance Note 7-2, method 9602. Its WGS 84 is within 0.1 mm of GRS 80. */
    @Test
    void matchesThePublishedNorthSeaExample() {
        Geodetic place = new Geodetic(
                Math.toRadians(53 + 48 / 60.0 + 33.82 / 3600), Math.toRadians(2 + 7 / 60.0 + 46.38 / 3600), 73);
        assertVector(new Vector3(3_771_793.968, 140_253.342, 5_124_304.349), place.toCartesian(), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void findsThePoles(int sign) {
        Geodetic pole = Geodetic.of(new Vector3(0, 0, sign * (SEMI_MINOR_AXIS + 2835)));
        assertEquals(sign * Math.PI / 2, pole.latitude());
        assertEquals(2835, pole.ellipsoidalHeight(), 1e-4);
    }

    @Test
    void findsTheEquatorInTheWest() {
        Geodetic place = Geodetic.of(new Vector3(0, -6_378_237, 0));
        assertEquals(0, place.latitude());
        assertEquals(-Math.PI / 2, place.longitude());
        assertEquals(100, place.ellipsoidalHeight(), 1e-9);
    }

    @Test
    void roundTripHoldsFromTheGroundToTheOrbits() {
        Random random = new Random(80);
        for (int i = 0; i < 2000; i++) {
            Geodetic place = new Geodetic(
                    random.nextDouble(-Math.PI / 2, Math.PI / 2),
                    random.nextDouble(-Math.PI, Math.PI),
                    random.nextDouble(-500, i % 2 == 0 ? 9000 : 4e7));
            Geodetic back = Geodetic.of(place.toCartesian());
            assertEquals(place.latitude(), back.latitude(), 1e-14);
            assertEquals(place.longitude(), back.longitude(), 1e-14);
            assertEquals(place.ellipsoidalHeight(), back.ellipsoidalHeight(), 1e-7);
        }
    }

    @Test
    void localAxesPointWhereTheCoordinatesGrow() {
        Geodetic place = new Geodetic(-0.7, 2.5, 0);
        LocalFrame frame = LocalFrame.at(place);
        Vector3 origin = place.toCartesian();
        assertVector(
                frame.east(),
                new Geodetic(-0.7, 2.5 + 1e-7, 0).toCartesian().minus(origin).unit(),
                1e-6);
        assertVector(
                frame.north(),
                new Geodetic(-0.7 + 1e-7, 2.5, 0).toCartesian().minus(origin).unit(),
                1e-6);
        assertVector(frame.up(), new Geodetic(-0.7, 2.5, 1).toCartesian().minus(origin), 1e-6);
        assertVector(frame.up(), frame.east().cross(frame.north()), 1e-15);
        assertVector(new Vector3(1, 2, 3), frame.toLocal(frame.toEarthFixed(new Vector3(1, 2, 3))), 1e-14);
    }

    /** On the equator at Greenwich, X is up, Y east and Z north. */
    @ParameterizedTest
    @CsvSource({"0, 0, 1, 0, 0", "1, 1, 0, 90, 45", "0, 0, -1, 180, 0", "-1, -1, 0, 270, -45", "0, -1, 1, 315, 0"})
    void azimuthRunsFromNorthThroughEast(double x, double y, double z, double azimuth, double elevation) {
        Vector3 direction = new Vector3(x, y, z).unit();
        assertEquals(azimuth, Math.toDegrees(LocalFrame.at(0, 0).azimuth(direction)), 1e-12);
        assertEquals(elevation, Math.toDegrees(LocalFrame.at(0, 0).elevation(direction)), 1e-12);
    }

    @Test
    void zenithSurvivesRounding() {
        assertEquals(Math.PI / 2, LocalFrame.at(0, 0).elevation(new Vector3(1 + 1e-15, 0, 0)));
    }

    private static void assertVector(Vector3 expected, Vector3 actual, double tolerance) {
        assertEquals(0, expected.minus(actual).norm(), tolerance, actual.toString());
    }
}
