package org.brume.ppp.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.AntennaId;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.ReceiverAntenna;
import org.brume.core.product.SatelliteAntenna;
import org.brume.ppp.orbit.BodyAxes;
import org.brume.ppp.orbit.KeplerSatellite;
import org.brume.ppp.orbit.SatelliteDay;
import org.brume.ppp.orbit.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each term against a hand calculation. */
class RangeTermsTest {
    private static final double C = Band.SPEED_OF_LIGHT;
    private static final Band L1 = new Band(GnssSystem.GPS, 1);
    private static final Band L2 = new Band(GnssSystem.GPS, 2);
    private static final FrequencyPair CARRIERS = FrequencyPair.of(L1, L2);
    private static final KeplerSatellite KEPLER = KeplerSatellite.TYPICAL;
    private static final SatelliteDay SATELLITE = KeplerSatellite.day(KEPLER.file(0));
    /** On the equator at longitude 0: up is X, east is Y, north is Z. */
    private static final Vector3 STATION = new Vector3(Earth.SEMI_MAJOR_AXIS, 0, 0);

    private static Sight sight(SatelliteDay satellite, double azimuthDegrees, double elevationDegrees, Vector3 sun) {
        double azimuth = Math.toRadians(azimuthDegrees);
        double elevation = Math.toRadians(elevationDegrees);
        Vector3 direction = new Vector3(
                Math.sin(elevation), Math.cos(elevation) * Math.sin(azimuth), Math.cos(elevation) * Math.cos(azimuth));
        double range = 20_200_000;
        Vector3 position = STATION.plus(range, direction);
        return new Sight(
                satellite,
                CARRIERS,
                new Reception(0, 0, STATION, LocalFrame.at(0, 0), sun),
                new State(position, Vector3.ZERO),
                position,
                BodyAxes.nominal(position, sun),
                range,
                direction,
                azimuth,
                elevation);
    }

    /** The Sun on the station's horizon, at an azimuth in degrees. */
    private static Vector3 sun(double azimuth) {
        return new Vector3(0, Math.sin(Math.toRadians(azimuth)), Math.cos(Math.toRadians(azimuth))).times(1.5e11);
    }

    private static PhasePattern pattern(Vector3 offset, double[]... variations) {
        return new PhasePattern(offset, 0, Math.toRadians(45), variations);
    }

    @Test
    void theCombinationHasItsTextbookFactors() {
        assertEquals(2.545728, CARRIERS.ionosphereFree(1, 0), 1e-6);
        assertEquals(-1.545728, CARRIERS.ionosphereFree(0, 1), 1e-6);
        assertEquals(0.106953, CARRIERS.narrowLane(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3, -0.4})
    void theRangeHasLightTimeAndTheSagnacTerm(double clock) {
        double tag = 30_000;
        Vector3 station = KEPLER.earthFixed(tag + 5000).unit().times(6_370_000);
        double range = 0;
        for (int i = 0; i < 6; i++) {
            Vector3 sent = KEPLER.earthFixed(tag - clock - range / C);
            range = sent.minus(station).norm()
                    + Earth.ROTATION_RATE * (sent.x() * station.y() - sent.y() * station.x()) / C;
        }
        Reception reception = new Reception(tag, clock, station, LocalFrame.at(Geodetic.of(station)), sun(0));
        assertEquals(range, Sight.of(SATELLITE, CARRIERS, reception).range(), 3e-4);
    }

    /** IS-GPS-200: the clock correction is F e sqrt(A) sin E, with F = -4.442807633e-10. */
    @Test
    void theRelativisticTermIsThatOfTheInterfaceSpecification() {
        double seconds = -4.442807633e-10
                * 0.01
                * Math.sqrt(KeplerSatellite.SEMI_MAJOR_AXIS)
                * Math.sin(KEPLER.eccentricAnomaly(9000));
        assertEquals(-C * seconds, RelativisticClock.of(SATELLITE.orbit().at(9000)), 1e-5);
    }

    /** At the zenith it is 8.870 mm times the logarithm of the ratio of the radii. */
    @Test
    void theShapiroDelayAtTheZenith() {
        assertEquals(
                0.008870 * Math.log(26_578_137.0 / 6_378_137),
                new ShapiroDelay().at(sight(SATELLITE, 0, 90, sun(0))),
                1e-6);
    }

    @Test
    void aClockThatIsAheadShortensTheRange() {
        assertEquals(-C * 1e-4, new SatelliteClockOffset().at(sight(SATELLITE, 0, 90, sun(0))), 1e-3);
    }

    /** The sign is that of Wu et al. (1993): a satellite overhead whose x axis turns from north to west adds phase. */
    @Test
    void windUpFollowsTheYawWithoutWrapping() {
        PhaseWindUp windUp = new PhaseWindUp();
        for (int degrees = 0; degrees <= 720; degrees += 30) {
            assertEquals(degrees / 360.0, windUp.cycles(sight(SATELLITE, 0, 90, sun(-degrees))), 1e-9);
        }
    }

    @Test
    void theReceiverAntennaHasOffsetsAndAPatternByAzimuth() {
        double[] flat = {0, 0, 0};
        PhasePattern first =
                pattern(new Vector3(0.002, 0.001, 0.090), flat, new double[] {0, 0.004, 0.008}, flat, flat, flat);
        PhasePattern second = pattern(new Vector3(0, 0, 0.120), flat);
        ReceiverPhaseCentre term = new ReceiverPhaseCentre(
                new ReceiverAntenna(new AntennaId("TEST", "NONE", ""), new TreeMap<>(Map.of(L1, first, L2, second))),
                new Notes());
        assertEquals(-2.545728 * 0.090 + 1.545728 * 0.120, term.at(sight(SATELLITE, 0, 90, sun(0))), 1e-6);
        assertEquals(2.545728 * (0.008 - 0.002), term.at(sight(SATELLITE, 90, 0, sun(0))), 1e-6);
        assertEquals(2.545728 * -0.001, term.at(sight(SATELLITE, 0, 0, sun(0))), 1e-6);
    }

    @Test
    void aMissingBandBorrowsOnlyFromItsOwnHalfOfTheLBand() {
        PhasePattern pattern = pattern(Vector3.ZERO, new double[] {0, 0});
        Notes notes = new Notes();
        PatternPair.of(
                CARRIERS, new TreeMap<>(Map.of(L1, pattern, new Band(GnssSystem.GPS, 5), pattern)), "TEST", notes);
        assertEquals(Map.of("antenna TEST on G02", "not calibrated, so G05 stands in"), notes.appliedModels());
        assertThrows(
                ProblemException.class,
                () -> PatternPair.of(CARRIERS, new TreeMap<>(Map.of(L1, pattern)), "TEST", notes));
    }

    @Test
    void theSatelliteAntennaLiesTowardTheEarthAndTheSun() {
        PhasePattern pattern = pattern(new Vector3(0.4, 0, 1.5), new double[] {0.003, 0.003});
        SatelliteAntenna antenna = new SatelliteAntenna(
                KeplerSatellite.ID, "BLOCK IIF", "G099", new TreeMap<>(Map.of(L1, pattern, L2, pattern)));
        SatelliteDay satellite = new SatelliteDay(
                KeplerSatellite.ID, SATELLITE.orbit(), SATELLITE.clock(), Optional.of(antenna), SATELLITE.attitude());
        SatellitePhaseCentre term = new SatellitePhaseCentre(new Notes());
        assertEquals(0.003 - 1.5, term.at(sight(satellite, 0, 90, sun(0))), 1e-9);
        // On the eastern horizon, with the Sun over the station, the x axis leans toward the station.
        double nadir = Math.atan(Earth.SEMI_MAJOR_AXIS / 20_200_000);
        assertEquals(
                0.003 - 1.5 * Math.cos(nadir) - 0.4 * Math.sin(nadir),
                term.at(sight(satellite, 90, 0, new Vector3(1.5e11, 0, 0))),
                1e-9);
    }
}
