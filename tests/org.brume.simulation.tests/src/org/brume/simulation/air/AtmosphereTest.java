package org.brume.simulation.air;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.time.Epoch;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Day;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtmosphereTest {
    private static final Place CENTRE = new Place(0, 0);
    private static final Atmosphere CALM = new Atmosphere(new Seed(5), 0);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aFrontCrossesFromTheWestEachDay(int day) {
        double west = halfwayTime(new Place(-60e3, 0), day);
        double east = halfwayTime(new Place(60e3, 0), day);
        assertEquals(2.5, (east - west) / 3600, 1.2);

        AirColumn air = column(CALM, CENTRE, 500, day);
        double passage = CALM.front(day).passage();
        double change = air.zenithVapour(passage + 9000) - air.zenithVapour(passage - 9000);
        assertEquals(day % 2 == 0 ? 10 : -10, change, 4.5);
    }

    @Test
    void theGradientPointsToTheMoistSideAndExplainsTheSlants() {
        AirColumn air = column(CALM, CENTRE, 500, 0);
        double time = CALM.front(0).passage();
        Place gradient = air.gradient(time);
        assertEquals(-1.1e-3, gradient.dot(CALM.front(0).heading()), 0.6e-3);

        double elevation = Math.toRadians(20);
        double excess = (air.vapour(Math.PI / 2, elevation, time) - air.zenithVapour(time))
                * air.delayPerVapour(time)
                * air.mapping().wet(elevation);
        assertEquals(gradient.east() * air.mapping().wetSlope(elevation), excess, 0.1 * Math.abs(excess));
    }

    @Test
    void daysJoinAtMidnightEvenInACorner() {
        Atmosphere atmosphere = new Atmosphere(new Seed(5), 1);
        for (int day = 1; day < 50; day++) {
            for (Place corner : List.of(new Place(75e3, 75e3), new Place(-75e3, 75e3))) {
                double midnight = (double) day * Epoch.SECONDS_PER_DAY;
                assertEquals(
                        column(atmosphere, corner, 500, day - 1).zenithVapour(midnight),
                        column(atmosphere, corner, 500, day).zenithVapour(midnight),
                        1e-9);
            }
        }
    }

    @Test
    void aKilometreOfHeightTakesAThirdOfTheVapour() {
        assertEquals(
                0.63,
                column(CALM, CENTRE, 1000, 0).zenithVapour(0)
                        / column(CALM, CENTRE, 0, 0).zenithVapour(0),
                0.01);
    }

    @Test
    void turbulenceIsAFewMillimetresAtTheZenith() {
        AirColumn calm = column(CALM, CENTRE, 500, 0);
        AirColumn stirred = column(new Atmosphere(new Seed(5), 1), CENTRE, 500, 0);
        double variance = IntStream.range(0, 288)
                .mapToDouble(node -> node * 300.0)
                .map(time ->
                        Math.pow((stirred.zenithVapour(time) - calm.zenithVapour(time)) * calm.delayPerVapour(time), 2))
                .average()
                .orElseThrow();
        assertEquals(3e-3, Math.sqrt(variance), 1.5e-3);
    }

    /** When the vapour first passes the middle between the two air masses, s. */
    private static double halfwayTime(Place place, int day) {
        AirColumn air = column(CALM, place, 0, day);
        Front front = CALM.front(day);
        double middle = (front.before() + front.after()) / 2;
        return DoubleStream.iterate((double) day * Epoch.SECONDS_PER_DAY, time -> time + 60)
                .limit(1440)
                .filter(time -> air.zenithVapour(time) > middle == front.after() > middle)
                .findFirst()
                .orElseThrow();
    }

    private static AirColumn column(Atmosphere atmosphere, Place place, double height, int day) {
        Site site = new Site("TEST", new Geodetic(0.84, 0.16, height), 0);
        return new AirColumn(atmosphere, site, place, new Day(0, LocalDate.of(2024, 6, 1)).plus(day));
    }
}
