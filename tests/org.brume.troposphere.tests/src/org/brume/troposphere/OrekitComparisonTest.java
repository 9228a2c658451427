package org.brume.troposphere;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.Random;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.troposphere.GlobalMappingFunctionModel;
import org.orekit.models.earth.troposphere.NiellMappingFunctionModel;
import org.orekit.models.earth.troposphere.TroposphereMappingFunction;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScalesFactory;
import org.orekit.utils.TrackingCoordinates;

/**
 * In the north only: Orekit's southern seasons differ from the published GMF. Its seasons also run half a day apart
 * from ours. The days are in 1980, where the published GMF starts its cycle.
 */
class OrekitComparisonTest {
    /** Needs no data files, and Orekit only reads the calendar from it. */
    private static final TimeScale CALENDAR = TimeScalesFactory.getTAI();

    @Test
    void niellAgrees() {
        assertEquals(
                0, largestDifference(new NiellMappingFunction(), new NiellMappingFunctionModel(CALENDAR), -0.5), 1e-12);
    }

    @Test
    void gmfAgrees() {
        assertEquals(
                0,
                largestDifference(new GlobalMappingFunction(), new GlobalMappingFunctionModel(CALENDAR), 0.5),
                1e-12);
    }

    private static double largestDifference(MappingFunction ours, TroposphereMappingFunction theirs, double daysAhead) {
        Random random = new Random(1996);
        double largest = 0;
        for (int i = 0; i < 200; i++) {
            GeodeticPoint point =
                    new GeodeticPoint(random.nextDouble(1.5), random.nextDouble(-3, 3), random.nextDouble(3000));
            LocalDate day = LocalDate.ofYearDay(1980, random.nextInt(1, 366));
            double elevation = Math.toRadians(random.nextDouble(3, 20));
            double[] expected = theirs.mappingFactors(
                    new TrackingCoordinates(0, elevation, 0), point, new AbsoluteDate(day.toString(), CALENDAR));
            Mapping mapping = ours.at(
                    Epoch.startOf(day).plusSeconds(daysAhead * Epoch.SECONDS_PER_DAY),
                    new Weather(1e5, 288, 1000),
                    TestContext.at(point.getLatitude(), point.getLongitude(), point.getAltitude()));
            largest = Math.max(largest, Math.abs(mapping.hydrostatic(elevation) - expected[0]));
            largest = Math.max(largest, Math.abs(mapping.wet(elevation) - expected[1]));
        }
        return largest;
    }
}
