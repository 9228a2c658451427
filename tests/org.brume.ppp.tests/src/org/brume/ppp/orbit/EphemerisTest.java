package org.brume.ppp.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.brume.core.geodesy.Earth;
import org.brume.core.product.Orbits;
import org.junit.jupiter.api.Test;

class EphemerisTest {
    private final KeplerSatellite satellite = KeplerSatellite.TYPICAL;

    @Test
    void withItsNeighboursTheWholeDayIsGoodToAFractionOfAMillimetre() {
        Orbit orbit = KeplerSatellite.day(satellite.file(0), satellite.file(-1), satellite.file(1))
                .orbit();
        for (double time = 0; time <= 86_400; time += 173) {
            assertEquals(
                    0,
                    orbit.at(time).position().minus(satellite.earthFixed(time)).norm(),
                    3e-4,
                    "at " + time);
        }
    }

    @Test
    void theVelocityIsInertial() {
        State state = KeplerSatellite.day(satellite.file(0)).orbit().at(40_000);
        double visViva = Math.sqrt(Earth.GM * (2 / state.position().norm() - 1 / KeplerSatellite.SEMI_MAJOR_AXIS));
        assertEquals(visViva, state.velocity().norm(), 1e-5);
    }

    @Test
    void nothingIsExtrapolated() {
        SatelliteDay day = KeplerSatellite.day(satellite.file(0));
        assertTrue(day.orbit().covers(0) && day.orbit().covers(85_500));
        assertFalse(day.orbit().covers(85_530) || day.orbit().covers(-30));
        assertEquals(1e-4 + 1e-11 * 85_500, day.clock().at(85_500), 1e-16);
        assertEquals(1e-4 - 1e-12, day.clock().at(-0.1), 1e-16);
        assertEquals(Double.NaN, day.clock().at(85_530));
    }

    @Test
    void gapsAndManoeuvresAreNotSpanned() {
        Orbits file = satellite.file(0);
        Orbits.Path path = file.paths().get(KeplerSatellite.ID);
        path.x()[30] = Double.NaN;
        path.manoeuvres().set(60);
        path.x()[90] = Double.NaN;
        file.clocks().offsets().get(KeplerSatellite.ID)[10] = Double.NaN;
        SatelliteDay day = KeplerSatellite.day(file);
        assertTrue(day.orbit().covers(29 * 900)
                && day.orbit().covers(31 * 900)
                && day.orbit().covers(60 * 900));
        assertFalse(day.orbit().covers(29.5 * 900)
                || day.orbit().covers(30.5 * 900)
                || day.orbit().covers(59.5 * 900));
        assertFalse(day.orbit().covers(93 * 900), "five points make no polynomial");
        assertEquals(Double.NaN, day.clock().at(9.5 * 900));
        assertEquals(1e-4 + 1e-11 * 8100, day.clock().at(8100), 1e-16);
    }

    @Test
    void theDaysOwnFileHoldsWhereTwoOverlap() {
        Orbit orbit = KeplerSatellite.day(satellite.file(0), new KeplerSatellite(0.02, 1, 2).file(0))
                .orbit();
        assertEquals(
                0,
                orbit.at(45_000).position().minus(satellite.earthFixed(45_000)).norm(),
                1e-4);
    }

    /** At the equinox the Sun lies in an equatorial orbit's plane; the shadow then lasts 56 min with the penumbra. */
    @Test
    void attitudeIsUncertainInTheShadowAndTheNoonTurn() {
        KeplerSatellite equatorial = new KeplerSatellite(0, 0, 1);
        Orbit orbit = KeplerSatellite.day(equatorial.file(0)).orbit();
        SunPath sun = new SunPath(KeplerSatellite.MIDNIGHT);
        // Half a turn takes 15 min at 0.2 degrees a second, and 31 min at 0.098.
        assertEquals(57, minutes(orbit, "BLOCK IIR-M", sun, false), 3);
        assertEquals(15, minutes(orbit, "BLOCK IIR-M", sun, true), 3);
        assertEquals(57 + 30, minutes(orbit, "BLOCK IIA", sun, false), 3);
        assertEquals(31, minutes(orbit, "BLOCK IIA", sun, true), 3);
    }

    @Test
    void attitudeIsCertainUnderAHighSun() {
        // At midnight the Sun stands near the 180th meridian, so this plane faces it.
        SatelliteDay day = KeplerSatellite.day(new KeplerSatellite(0.01, Math.toRadians(55), Math.PI / 2).file(0));
        assertFalse(IntStream.range(0, 1440).anyMatch(minute -> !day.attitude().isNominal(60.0 * minute)));
    }

    /** Uncertain minutes in one revolution, on the Sun's side of the Earth or the other. */
    private static long minutes(Orbit orbit, String block, SunPath sun, boolean sunlit) {
        Attitude attitude = new Attitude(orbit, block, sun);
        return IntStream.range(0, 718)
                .mapToDouble(minute -> 60.0 * minute)
                .filter(time ->
                        !attitude.isNominal(time) && orbit.at(time).position().dot(sun.at(time)) > 0 == sunlit)
                .count();
    }
}
