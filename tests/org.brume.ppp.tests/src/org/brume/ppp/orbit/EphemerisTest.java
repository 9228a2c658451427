package org.brume.ppp.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.brume.core.geodesy.Earth;
import org.brume.core.product.Orbits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void aClockNeedsOneValue() {
        Orbits file = satellite.file(0);
        double[] clock = file.clocks().offsets().get(KeplerSatellite.ID);
        Arrays.fill(clock, 1, clock.length, Double.NaN);
        assertTrue(KeplerSatellite.day(file).hasClock());
        clock[0] = Double.NaN;
        assertFalse(KeplerSatellite.day(file).hasClock());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-20_000, 3000, 20_000})
    void aStateIsCarriedAlongItsEllipse(double seconds) {
        KeplerSatellite eccentric = new KeplerSatellite(0.16, 1, 1);
        Orbit orbit = KeplerSatellite.day(eccentric.file(0)).orbit();
        State carried = orbit.at(40_000, 0).onEllipseAfter(seconds);
        State expected = orbit.at(40_000 + seconds, 0);
        assertEquals(0, carried.position().minus(expected.position()).norm(), 10);
        assertEquals(0, carried.velocity().minus(expected.velocity()).norm(), 0.01);
    }
}
