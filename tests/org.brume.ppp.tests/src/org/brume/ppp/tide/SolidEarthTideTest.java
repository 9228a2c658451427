package org.brume.ppp.tide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;
import org.brume.ppp.sky.SunAndMoon;
import org.brume.testing.PublishedTable;
import org.junit.jupiter.api.Test;

/** The test cases published with the IERS Conventions (2010) software, release 1.3.0. */
class SolidEarthTideTest {
    private static final Vector3 WETTZELL = new Vector3(4075578.385, 931852.890, 4801570.154);

    @Test
    void matchesIersCaseOf2009() {
        assertVector(
                new Vector3(0.07700420357108125891, 0.06304056321824967613, 0.05516568152597246810),
                SolidEarthTide.displacement(
                        WETTZELL,
                        new Vector3(137859926952.015, 54228127881.4350, 23509422341.6960),
                        new Vector3(-179996231.920342, -312468450.131567, -169288918.592160),
                        midnight(2009, 4, 13)));
    }

    @Test
    void matchesIersCaseOf2012() {
        assertVector(
                new Vector3(-0.02036831479592075833, 0.05658254776225972449, -0.07597679676871742227),
                SolidEarthTide.displacement(
                        new Vector3(1112189.660, -4842955.026, 3985352.284),
                        new Vector3(-54537460436.2357, 130244288385.279, 56463429031.5996),
                        new Vector3(300396716.912, 243238281.451, 120548075.939),
                        midnight(2012, 7, 13)));
    }

    @Test
    void matchesIersCaseOf2015() {
        assertVector(
                new Vector3(0.00509570869172363845, 0.0828663025983528700, -0.0636634925404189617),
                SolidEarthTide.displacement(
                        new Vector3(1112200.5696, -4842957.8511, 3985345.9122),
                        new Vector3(100210282451.6279, 103055630398.3160, 56855096480.4475),
                        new Vector3(369817604.4348, 1897917.5258, 120804980.8284),
                        midnight(2015, 7, 15)));
    }

    @Test
    void secondStepMatchesIersCases() {
        double latitude = SolidEarthTide.geocentricLatitude(WETTZELL);
        double longitude = SolidEarthTide.longitude(WETTZELL);
        LocalFrame frame = LocalFrame.at(latitude, longitude);
        FrequencyDependence step = FrequencyDependence.at(0.1059411362080767, 0);
        assertVector(
                new Vector3(4.193085327321284701e-3, 1.456681241014607395e-3, 5.123366597450316508e-3),
                frame.toEarthFixed(step.diurnal(latitude, longitude)));
        assertVector(
                new Vector3(-9.780962849562107762e-5, -2.236349699932734273e-5, 3.561945821351565926e-4),
                frame.toEarthFixed(step.longPeriod(latitude)));
    }

    /** Only tides of even degree keep their height at the antipode; degree 3 is under 2 mm. */
    @Test
    void antipodeInTheSouthRisesAlike() {
        Epoch time = Epoch.of(2016, 2, 13, 7, 30, 0);
        Vector3 sun = SunAndMoon.sun(time);
        Vector3 moon = SunAndMoon.moon(time);
        Vector3 north = SolidEarthTide.displacement(WETTZELL, sun, moon, time);
        Vector3 south = SolidEarthTide.displacement(WETTZELL.times(-1), sun, moon, time);
        assertTrue(north.norm() > 0.05);
        assertEquals(0, north.plus(south).norm(), 0.004);
    }

    @Test
    void tablesAreThePublishedOnes() throws IOException {
        PublishedTable.assertMatches("models/solid-tide-step2-diurnal.csv", FrequencyDependence.DIURNAL);
        PublishedTable.assertMatches("models/solid-tide-step2-long-period.csv", FrequencyDependence.LONG_PERIOD);
    }

    private static Epoch midnight(int year, int month, int day) {
        return Epoch.ofUtc(LocalDate.of(year, month, day).atStartOfDay());
    }

    private static void assertVector(Vector3 expected, Vector3 actual) {
        assertEquals(0, expected.minus(actual).norm(), 3e-15);
    }
}
