package org.brume.troposphere;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.brume.api.Context;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.weather.Weather;
import org.brume.core.weather.ZenithDelay;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** By hand from the formulas in Fuhrmann et al. (2010) and the IERS Conventions (2010). */
class ZenithModelsTest {
    private static final Weather SEA_LEVEL = new Weather(101_325, 291.15, 1044.5);
    private static final Weather AT_500_METRES = new Weather(95_483.6, 287.9, 615.34);
    private static final TestContext EQUATOR = TestContext.at(0, 0, 500);

    @Test
    void unscaledDryFormMatchesTheStandardAtmosphere() {
        Context context = EQUATOR.with("form", "dry-unscaled");
        assertDelay(2.30347, 0.10740, new Saastamoinen().delay(SEA_LEVEL, context));
        assertDelay(2.17198, 0.06396, new Saastamoinen().delay(AT_500_METRES, context));
    }

    @Test
    void dryFormIsScaledForGravity() {
        ZenithDelay unscaled = new Saastamoinen().delay(AT_500_METRES, EQUATOR.with("form", "dry-unscaled"));
        assertDelay(
                1.00274 * unscaled.hydrostatic(),
                1.00274 * unscaled.wet(),
                new Saastamoinen().delay(AT_500_METRES, EQUATOR.with("form", "dry")));
    }

    @ParameterizedTest
    @CsvSource({"45, 0, 2.276800", "0, 0, 2.282872", "-60, 2000, 2.275048"})
    void hydrostaticDelayFollowsGravity(double latitude, double heightAboveSeaLevel, double expected) {
        Site site = new Site("TEST", new Geodetic(Math.toRadians(latitude), 0, heightAboveSeaLevel - 90), -90);
        assertEquals(expected, Saastamoinen.hydrostaticDelay(100_000, site), 5e-7);
    }

    @Test
    void hydrostaticFormSplitsTheSameTotalElsewhere() {
        TestContext context = TestContext.at(Math.PI / 4, 0, 0);
        ZenithDelay delay = new Saastamoinen().delay(SEA_LEVEL, context.with("form", "hydrostatic"));
        assertDelay(2.306968, 0.103698, delay);
        assertEquals(
                new Saastamoinen().delay(SEA_LEVEL, context.with("form", "dry")).total() * 2.2768 / 2.277,
                delay.total(),
                1e-12);
    }

    @Test
    void unknownFormIsRefused() {
        assertThrows(
                IllegalArgumentException.class,
                () -> new Saastamoinen().delay(SEA_LEVEL, EQUATOR.with("form", "moist")));
    }

    @Test
    void hopfieldMatchesTheStandardAtmosphere() {
        assertDelay(2.31234, 0.09976, new Hopfield().delay(SEA_LEVEL, EQUATOR));
    }

    private static void assertDelay(double hydrostatic, double wet, ZenithDelay actual) {
        assertEquals(hydrostatic, actual.hydrostatic(), 5e-6);
        assertEquals(wet, actual.wet(), 5e-6);
    }
}
