package org.brume.troposphere;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.brume.api.Mapping;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.grid.Lattice;
import org.brume.core.grid.LeadingCoefficients;
import org.brume.core.grid.VmfDay;
import org.brume.core.grid.VmfGrid;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.troposphere.ConstantViennaAProvider;
import org.orekit.models.earth.troposphere.ViennaACoefficients;
import org.orekit.models.earth.troposphere.ViennaThree;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScalesFactory;
import org.orekit.utils.TrackingCoordinates;

class ViennaTest {
    private static final Weather AIR = new Weather(1e5, 288, 1000);
    private static final LeadingCoefficients IERS = new LeadingCoefficients(0.00127683, 0.00060955);
    private static final LeadingCoefficients TU_WIEN = new LeadingCoefficients(0.00123462, 0.00047101);
    private static final Epoch NOVEMBER = Epoch.of(2018, 11, 25, 0, 0, 0);

    /** The test cases of the IERS routines VMF1 and VMF1_HT. */
    @ParameterizedTest
    @CsvSource({"0, 3.424342122738070593", "824.17, 3.425088087972572470"})
    void vmf1GivesThePublishedValues(double height, double hydrostatic) {
        Mapping mapping = Vmf1Form.mapping(IERS, 0.6708665767, height, Epoch.ofMjd(55_055));
        assertEquals(hydrostatic, mapping.hydrostatic(Math.PI / 2 - 1.278564131), 1e-14);
        assertEquals(3.448299714692572238, mapping.wet(Math.PI / 2 - 1.278564131), 1e-14);
    }

    /** By hand, at 60° S on 28 January 1980, in summer: c = 0.062 + 0.002 (1 − cos 60°). */
    @Test
    void vmf1HasTheSouthernSeason() {
        Mapping mapping = Vmf1Form.mapping(IERS, Math.toRadians(-60), 0, Epoch.ofMjd(44_266));
        assertEquals(10.09875017, mapping.hydrostatic(Math.toRadians(5)), 1e-8);
    }

    /** Made with TU Wien's routine, and published with Orekit. */
    @ParameterizedTest
    @CsvSource({"5, 10.132802, 10.879154", "38, 1.621024, 1.623023", "85, 1.003810, 1.003816"})
    void vmf3GivesThePublishedValues(double degrees, double hydrostatic, double wet) {
        Geodetic place = new Geodetic(Math.toRadians(37.5), Math.toRadians(277.5), 0);
        Mapping mapping = Vmf3Form.mapping(TU_WIEN, place, NOVEMBER);
        assertEquals(hydrostatic, mapping.hydrostatic(Math.toRadians(degrees)), 1e-6);
        assertEquals(wet, mapping.wet(Math.toRadians(degrees)), 1e-6);
    }

    /** Orekit leaves out the height term, so the sites are on the ellipsoid. Its seasons run half a day late. */
    @Test
    void vmf3AgreesWithOrekitInBothHemispheres() {
        TimeScale calendar = TimeScalesFactory.getTAI();
        ViennaThree orekit = new ViennaThree(
                new ConstantViennaAProvider(new ViennaACoefficients(TU_WIEN.hydrostatic(), TU_WIEN.wet())),
                null,
                null,
                calendar);
        Random random = new Random(2018);
        for (int i = 0; i < 100; i++) {
            Geodetic place = new Geodetic(random.nextDouble(-1.57, 1.57), random.nextDouble(-3.14, 3.14), 0);
            LocalDate day = LocalDate.ofYearDay(2018, random.nextInt(2, 366));
            double elevation = Math.toRadians(random.nextDouble(3, 20));
            double[] expected = orekit.mappingFactors(
                    new TrackingCoordinates(0, elevation, 0),
                    new GeodeticPoint(place.latitude(), place.longitude(), 0),
                    new AbsoluteDate(day.toString(), calendar));
            Mapping mapping =
                    Vmf3Form.mapping(TU_WIEN, place, Epoch.startOf(day).plusSeconds(-43_200));
            assertEquals(expected[0], mapping.hydrostatic(elevation), 1e-11);
            assertEquals(expected[1], mapping.wet(elevation), 1e-11);
        }
    }

    @Test
    void vmf1IsInterpolatedInTimeAndTakesTheEllipsoidalHeight() {
        Epoch time = Epoch.ofMjd(55_055);
        // A quarter of the way from the first to the second.
        VmfDay day = new VmfDay.Vmf1(
                List.of(uniform(time.plusSeconds(-5400), IERS, -1e-5), uniform(time.plusSeconds(16_200), IERS, 3e-5)));
        Site site = new Site("TEST", new Geodetic(0.6708665767, -1.393397187, 824.17), -42);
        Mapping mapping =
                new Vmf1MappingFunction().at(time, AIR, TestContext.at(site).withInputs(day));
        assertEquals(3.425088088, mapping.hydrostatic(Math.PI / 2 - 1.278564131), 1e-8);
        assertEquals(3.448299715, mapping.wet(Math.PI / 2 - 1.278564131), 1e-8);
    }

    /** Niell's term is 0.021972 for each km at 5°. */
    @Test
    void vmf3HoldsItsLastGridAndAddsTheHeightTerm() {
        VmfDay day = new VmfDay.Vmf3(List.of(
                uniform(NOVEMBER.plusSeconds(-43_200), TU_WIEN, 1e-5),
                uniform(NOVEMBER.plusSeconds(-21_600), TU_WIEN, 0)));
        Site site = new Site("TEST", new Geodetic(Math.toRadians(37.5), Math.toRadians(-82.5), 1000), -30);
        Mapping mapping =
                new Vmf3MappingFunction().at(NOVEMBER, AIR, TestContext.at(site).withInputs(day));
        assertEquals(10.132802 + 0.021972, mapping.hydrostatic(Math.toRadians(5)), 2e-6);
    }

    @Test
    void onlyTheFunctionWhoseGridsAreThereServes() {
        TestContext context = TestContext.at(1, 1, 0).withInputs(new VmfDay.Vmf1(List.of(uniform(NOVEMBER, IERS, 0))));
        assertEquals(Optional.empty(), new Vmf1MappingFunction().obstacle(context));
        assertTrue(new Vmf3MappingFunction().obstacle(context).orElseThrow().contains("VMF3"));
        assertTrue(new Gpt2MappingFunction().obstacle(context).orElseThrow().contains("GPT2"));
        assertTrue(new Gpt3MappingFunction().obstacle(context).orElseThrow().contains("GPT3"));
        assertThrows(ProblemException.class, () -> new Vmf3MappingFunction().at(NOVEMBER, AIR, context));
    }

    private static VmfGrid uniform(Epoch time, LeadingCoefficients a, double offset) {
        float[][] columns = new float[4][Lattice.FIVE_DEGREES.size()];
        Arrays.fill(columns[0], (float) (a.hydrostatic() + offset));
        Arrays.fill(columns[1], (float) (a.wet() + offset));
        return new VmfGrid(time, Lattice.FIVE_DEGREES, columns[0], columns[1], columns[2], columns[3]);
    }
}
