package org.brume.troposphere;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.testing.PublishedTable;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MappingFunctionsTest {
    private static final Weather AIR = new Weather(95_000, 298.15, 1000);
    private static final Epoch DAY_100 = Epoch.of(2023, 4, 10, 0, 0, 0);
    private static final double FIVE_DEGREES = Math.toRadians(5);

    @Test
    void gmfMatchesIersCaseAtGreenBank() {
        Mapping mapping = new GlobalMappingFunction()
                .at(Epoch.ofMjd(55055), AIR, TestContext.at(0.6708665767, -1.393397187, 844.715));
        double elevation = Math.PI / 2 - 1.278564131;
        assertEquals(3.425245519339138678, mapping.hydrostatic(elevation), 2e-15);
        assertEquals(3.449589116182419257, mapping.wet(elevation), 2e-15);
    }

    /** From the published formulas, with SciPy's Legendre functions. */
    @ParameterizedTest
    @CsvSource({"57431, 10.131707175920186, 10.775013317291064", "57600, 10.155395024562953, 10.828090376380194"})
    void gmfFollowsTheSouthernSeasons(double mjd, double hydrostatic, double wet) {
        Mapping mapping = new GlobalMappingFunction().at(Epoch.ofMjd(mjd), AIR, site(-42.8, 147.4, 500));
        assertEquals(hydrostatic, mapping.hydrostatic(FIVE_DEGREES), 1e-12);
        assertEquals(wet, mapping.wet(FIVE_DEGREES), 1e-12);
    }

    /** From the formulas of Niell (1996). */
    @ParameterizedTest
    @CsvSource({"45, 10.14713", "-45, 10.13210"})
    void niellHasOppositeSeasonsInTheHemispheres(double latitude, double hydrostatic) {
        Mapping mapping = new NiellMappingFunction().at(DAY_100, AIR, site(latitude, 0, 500));
        assertEquals(hydrostatic, mapping.hydrostatic(FIVE_DEGREES), 5e-6);
        assertEquals(10.75088, mapping.wet(FIVE_DEGREES), 5e-6);
    }

    @ParameterizedTest
    @CsvSource({"0, 15", "-90, -75", "90, 75"})
    void niellIsConstantBeyondItsTable(double latitude, double lastTabulated) {
        assertEquals(
                new NiellMappingFunction()
                        .at(DAY_100, AIR, site(lastTabulated, 0, 0))
                        .hydrostatic(FIVE_DEGREES),
                new NiellMappingFunction()
                        .at(DAY_100, AIR, site(latitude, 0, 0))
                        .hydrostatic(FIVE_DEGREES),
                1e-12);
    }

    /** By hand: a, b, c are 1.23985, 3.06245 and 68.8425 thousandths, and 0.5205, 1.3315 and 43.185 if wet. */
    @ParameterizedTest
    @ValueSource(doubles = {60, -60})
    void herringFollowsLatitudeHeightAndTemperature(double latitude) {
        Mapping mapping = new HerringMappingFunction().at(DAY_100, AIR, site(latitude, 0, 1500));
        assertEquals(10.137435453, mapping.hydrostatic(FIVE_DEGREES), 1e-9);
        assertEquals(10.816283123, mapping.wet(FIVE_DEGREES), 1e-9);
    }

    @Test
    void mariniTakesItsCoefficientsFromTheParameters() {
        Mapping mapping = new MariniMappingFunction().at(DAY_100, AIR, site(10, 0, 2000));
        assertEquals(10.128617233, mapping.hydrostatic(FIVE_DEGREES), 1e-9);
        assertEquals(10.75088, mapping.wet(FIVE_DEGREES), 5e-6);
    }

    @Test
    void cosecantHasTheSlopeOfFuhrmannEtAl() {
        Mapping mapping = new CosecantMappingFunction().at(DAY_100, AIR, site(49, 8, 500));
        assertEquals(2, mapping.hydrostatic(Math.toRadians(30)), 1e-15);
        assertEquals(2, mapping.wet(Math.toRadians(30)), 1e-15);
        assertEquals(32.7, mapping.wetSlope(Math.toRadians(10)), 0.05);
    }

    @ParameterizedTest
    @MethodSource("functions")
    void isOneAtTheZenith(MappingFunction function) {
        Mapping mapping = function.at(DAY_100, AIR, site(-33, 151, 800));
        assertEquals(1, mapping.hydrostatic(Math.PI / 2), 1e-15);
        assertEquals(1, mapping.wet(Math.PI / 2), 1e-15);
    }

    @ParameterizedTest
    @MethodSource("functions")
    void analyticSlopeEqualsTheNumericOne(MappingFunction function) {
        Mapping analytic = function.at(DAY_100, AIR, site(-33, 151, 800));
        Mapping numeric = new Mapping() {
            @Override
            public double hydrostatic(double elevation) {
                return analytic.hydrostatic(elevation);
            }

            @Override
            public double wet(double elevation) {
                return analytic.wet(elevation);
            }
        };
        for (int degrees = 3; degrees <= 90; degrees++) {
            double expected = numeric.wetSlope(Math.toRadians(degrees));
            assertEquals(expected, analytic.wetSlope(Math.toRadians(degrees)), 1e-7 * expected + 1e-10);
        }
    }

    @Test
    void tablesAreThePublishedOnes() throws IOException {
        PublishedTable.assertMatches("models/gmf-coefficients.csv", GmfCoefficients.HYDROSTATIC, 0, 1, 2, 3, 4, 5);
        PublishedTable.assertMatches("models/gmf-coefficients.csv", GmfCoefficients.WET, 0, 1, 6, 7, 8, 9);
        PublishedTable.assertMatches(
                "models/niell-coefficients.csv", byLatitude(NiellMappingFunction.HYDROSTATIC_MEAN), 1, 2, 3);
        PublishedTable.assertMatches(
                "models/niell-coefficients.csv", byLatitude(NiellMappingFunction.HYDROSTATIC_AMPLITUDE), 4, 5, 6);
        PublishedTable.assertMatches("models/niell-coefficients.csv", byLatitude(NiellMappingFunction.WET), 7, 8, 9);
    }

    static Stream<MappingFunction> functions() {
        return Stream.of(
                new CosecantMappingFunction(),
                new MariniMappingFunction(),
                new HerringMappingFunction(),
                new NiellMappingFunction(),
                new GlobalMappingFunction());
    }

    private static double[][] byLatitude(double[][] rows) {
        return IntStream.range(0, rows[0].length)
                .mapToObj(i -> new double[] {rows[0][i], rows[1][i], rows[2][i]})
                .toArray(double[][]::new);
    }

    /** The antenna is 40 m higher above the ellipsoid, which must not count. */
    private static TestContext site(double latitude, double longitude, double heightAboveSeaLevel) {
        Geodetic position = new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), heightAboveSeaLevel + 40);
        return TestContext.at(new Site("TEST", position, 40))
                .with("a", 0.0012465397)
                .with("b", 0.0029288445)
                .with("c", 0.063721774)
                .with("wetA", 0.00058118019)
                .with("wetB", 0.0014572752)
                .with("wetC", 0.043908931);
    }
}
