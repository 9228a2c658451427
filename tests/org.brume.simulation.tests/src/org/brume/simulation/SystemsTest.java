package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.Clocks;
import org.brume.core.product.Orbits;
import org.brume.core.time.Epoch;
import org.brume.formats.antex.AntexReader;
import org.brume.formats.blq.BlqReader;
import org.brume.formats.clock.ClockReader;
import org.brume.formats.sp3.Sp3Reader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemsTest {
    private static final Scenario TOKYO = Scenario.typical(7, 2, 1)
            .withCentre(Math.toRadians(35.7), Math.toRadians(139.7))
            .withSession(10, 2);
    private static final Campaign ALL = Campaign.of(TOKYO.withSystems("GRECJ"), 2);

    @Test
    void everySystemIsObservedAndHasItsProducts() {
        Observations observations = ALL.observations("SM0100XXX_U_20241531000_02H_30S_MO");
        Orbits orbits = Sp3Reader.read(ALL.source("20241530000_01D_15M_ORB"), Campaign.SYSTEMS, Campaign::refuse);
        Clocks clocks = ClockReader.read(ALL.source("CLK"), Campaign.SYSTEMS, Campaign::refuse);
        AntennaCatalogue antennas = AntexReader.read(ALL.source(".atx"), Campaign::refuse);
        Set<String> signals = new TreeSet<>();
        for (Track track : observations.tracks()) {
            Satellite satellite = track.satellite();
            assertTrue(orbits.paths().containsKey(satellite) && clocks.offsets().containsKey(satellite));
            assertTrue(antennas.satellite(satellite, new Epoch(observations.times()[0]))
                    .isPresent());
            signals.add(satellite.system().letter() + ":"
                    + String.join("", new TreeSet<>(track.measurements().keySet())));
        }
        assertEquals(
                Set.of("G:C1CC2WL1CL2W", "R:C1PC2PL1PL2P", "E:C1CC5QL1CL5Q", "C:C2IC6IL2IL6I", "J:C1CC2LL1CL2L"),
                signals);
        assertEquals(24, observations.glonassChannels().size());
        assertEquals(-7, observations.glonassChannels().get(new Satellite(GnssSystem.GLONASS, 10)));
    }

    @Test
    void theSecondAntennaTypeIsCalibratedForGpsOnly() {
        AntennaCatalogue antennas = AntexReader.read(ALL.source(".atx"), Campaign::refuse);
        List<Integer> bands = Stream.of("SM01", "SM02")
                .map(station -> ALL.observations(station).setups().get(0).antenna())
                .map(id -> antennas.receiver(id).orElseThrow().patterns().size())
                .toList();
        assertEquals(List.of(10, 2), bands);
    }

    @ParameterizedTest
    @ValueSource(strings = {"G", "R", "E", "C", "J"})
    void aSystemAloneIsObservedAsAmongTheOthers(String letter) throws IOException {
        List<String> alone = records(Campaign.of(TOKYO.withSystems(letter), 2), letter);
        assertTrue(alone.size() > 500);
        assertEquals(alone, records(ALL, letter));
    }

    private static List<String> records(Campaign campaign, String letter) throws IOException {
        return campaign.text("obs/SM02")
                .lines()
                .dropWhile(line -> !line.startsWith(">"))
                .filter(line -> line.startsWith(letter))
                .toList();
    }

    @Test
    void aSessionCoversItsHoursOnly() {
        long[] times = ALL.observations("SM01").times();
        assertEquals("2024-06-01T10:00:00", new Epoch(times[0]).toString());
        assertEquals("2024-06-01T11:59:30", new Epoch(times[times.length - 1]).toString());
    }

    @ParameterizedTest
    @CsvSource({"BEIDOU, 59, 140, 1, 3", "BEIDOU, 38, 118, 20, 57", "QZSS, 2, 139, 20, 43", "QZSS, 7, 127, 1, 3"})
    void synchronousSatellitesStayOverTheirLongitude(
            GnssSystem system, int number, double longitude, double swing, double north) {
        Satellite satellite = new Satellite(system, number);
        Orbits.Path path = Sp3Reader.read(ALL.source("20241530000_01D_15M_ORB"), Campaign.SYSTEMS, Campaign::refuse)
                .paths()
                .get(satellite);
        for (int i = 0; i < path.x().length; i++) {
            Geodetic below = Geodetic.of(new Vector3(path.x()[i], path.y()[i], path.z()[i]));
            assertEquals(longitude, Math.toDegrees(below.longitude()), swing);
            assertEquals(0, Math.toDegrees(below.latitude()), north);
        }
    }

    @Test
    void aSouthernNetworkLiesOnBothSidesOfTheDateLine() {
        Scenario fiji = Scenario.typical(7, 6, 1)
                .withCentre(Math.toRadians(-17), Math.PI)
                .withSystems("J")
                .withSession(0, 1);
        Campaign campaign = Campaign.of(fiji, 2);
        Set<Boolean> sides = new HashSet<>();
        for (Truth truth : campaign.truths()) {
            Geodetic place = Geodetic.of(truth.position());
            assertEquals(-17, Math.toDegrees(place.latitude()), 0.7);
            assertEquals(180, Math.abs(Math.toDegrees(place.longitude())), 0.8);
            sides.add(place.longitude() > 0);
        }
        assertEquals(2, sides.size());
        assertEquals(
                6, BlqReader.read(campaign.source(".blq"), Campaign::refuse).size());
    }

    @Test
    void badCoverageIsNamed() {
        assertRefused("systems cannot be 'GX'", () -> TOKYO.withSystems("GX"));
        assertRefused("systems cannot be 'GS'", () -> TOKYO.withSystems("GS"));
        assertRefused("systems cannot be ''", () -> TOKYO.withSystems(""));
        assertRefused("centre", () -> TOKYO.withCentre(Math.PI / 2, 0));
        assertRefused("centre", () -> TOKYO.withCentre(0, Double.NaN));
        assertRefused("session", () -> TOKYO.withSession(23, 2));
        assertRefused("session", () -> TOKYO.withSession(0, 0));
        assertRefused("correlated", () -> TOKYO.withCorrelated(-1));
        assertRefused("in view", () -> Campaign.of(TOKYO.withSystems("J").withCentre(0, Math.toRadians(-45)), 2));
    }

    private static void assertRefused(String named, Runnable attempt) {
        ProblemException refusal = assertThrows(ProblemException.class, attempt::run);
        assertTrue(refusal.problem().cause().contains(named), refusal.getMessage());
    }
}
