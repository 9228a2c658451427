package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.brume.api.Mapping;
import org.brume.api.MappingFunction;
import org.brume.api.MeteoSource;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.grid.GptGrid;
import org.brume.core.grid.VmfDay;
import org.brume.core.grid.VmfDelays;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;
import org.brume.core.weather.ZenithDelay;
import org.brume.formats.grid.GptReader;
import org.brume.formats.grid.OrographyReader;
import org.brume.formats.grid.VmfReader;
import org.brume.formats.text.Source;
import org.brume.meteo.CoarseGeoid;
import org.brume.meteo.Gpt2Source;
import org.brume.meteo.Gpt3Source;
import org.brume.meteo.GptSource;
import org.brume.meteo.VmfSource;
import org.brume.testing.SharedData;
import org.brume.testing.TestContext;
import org.brume.troposphere.GlobalMappingFunction;
import org.brume.troposphere.Gpt2MappingFunction;
import org.brume.troposphere.Gpt3MappingFunction;
import org.brume.troposphere.Saastamoinen;
import org.brume.troposphere.Vmf1MappingFunction;
import org.brume.troposphere.Vmf3MappingFunction;
import org.junit.jupiter.api.Test;

/** The gridded models against one another and against GMF and GPT, on TU Wien's files and at real sites. */
class GridModelsTest {
    private static final Epoch TIME = Epoch.of(2018, 11, 25, 0, 0, 0);
    private static final double ELEVATION = Math.toRadians(5);

    /** Wettzell, Algonquin, San Fernando, Hartebeesthoek, Santiago, Hobart, Singapore, Lhasa, Ny-Ålesund, McMurdo. */
    private static final double[][] SITES = {
        {49.144, 12.879, 666}, {45.956, -78.071, 201}, {36.464, -6.206, 74}, {-25.890, 27.687, 1414},
        {-33.150, -70.669, 723}, {-42.805, 147.439, 41}, {1.346, 103.680, 75}, {29.657, 91.104, 3625},
        {78.930, 11.865, 79}, {-77.838, 166.669, 98}
    };

    private final VmfDelays fine = vmf3("1x1/VMF3_20181125.H00.gz", "orography_ell_1x1.gz");
    private final VmfDelays coarse = vmf3("5x5/VMF3_20181125.H00", "orography_ell_5x5");
    private final GptGrid gpt2 = GptReader.read(source("gpt2_5.grd.gz"));
    private final GptGrid gpt3 = GptReader.read(source("gpt3_5.grd.gz"));

    /** At 5° a day's weather moves the hydrostatic factor by some 0.01 and the wet one by 0.05. */
    @Test
    void theMappingFunctionsAgree() {
        // Of five days earlier.
        VmfDay vmf1 = new VmfDay.Vmf1(List.of(VmfReader.read(source("vmf/VMFG_20181119.H18.gz"))));
        for (double[] site : SITES) {
            TestContext context = context(site).withInputs(fine.day(), vmf1, gpt2, gpt3);
            Mapping gmf = mapping(new GlobalMappingFunction(), context);
            Mapping vmf3 = mapping(new Vmf3MappingFunction(), context);
            Mapping climate = mapping(new Gpt3MappingFunction(), context);
            assertClose(gmf, vmf3, 0.03, 0.2);
            assertClose(gmf, mapping(new Vmf1MappingFunction(), context), 0.03, 0.2);
            assertClose(gmf, climate, 0.015, 0.1);
            assertClose(climate, mapping(new Gpt2MappingFunction(), context), 0.005, 0.03);
            // Between the ocean and the Andes the 5° grid misses Santiago's wet factor by 0.15.
            assertClose(vmf3, mapping(new Vmf3MappingFunction(), context.withInputs(coarse.day())), 0.005, 0.2);
        }
    }

    @Test
    void theWeatherAgreesWithinItsSigmas() {
        for (double[] site : SITES) {
            TestContext context = context(site).withInputs(fine, gpt2, gpt3);
            WeatherEstimate analysis = weather(new VmfSource(), context);
            for (WeatherEstimate other : List.of(
                    weather(new VmfSource(), context.withInputs(coarse)),
                    weather(new Gpt3Source(), context),
                    weather(new Gpt2Source(), context),
                    weather(new GptSource(), context))) {
                double sigma = Math.hypot(analysis.pressureSigma(), other.pressureSigma());
                assertEquals(analysis.weather().pressure(), other.weather().pressure(), 3 * sigma);
                assertEquals(
                        analysis.weather().temperature(), other.weather().temperature(), 3 * other.temperatureSigma());
            }
        }
    }

    /** The node at 25.5° S, 27.5° E has 1.9953 m and 0.1465 m at 1327.28 m. */
    @Test
    void saastamoinenGivesBackTheGridsDelays() {
        TestContext context = context(new double[] {-25.5, 27.5, 1327.28}).withInputs(fine, gpt3);
        ZenithDelay delay = new Saastamoinen()
                .delay(weather(new VmfSource(), context).weather(), context.with("form", "hydrostatic"));
        assertEquals(1.9953, delay.hydrostatic(), 5e-5);
        assertEquals(0.1465, delay.wet(), 1e-6);
    }

    private static void assertClose(Mapping expected, Mapping actual, double hydrostatic, double wet) {
        assertEquals(expected.hydrostatic(ELEVATION), actual.hydrostatic(ELEVATION), hydrostatic);
        assertEquals(expected.wet(ELEVATION), actual.wet(ELEVATION), wet);
    }

    private static Mapping mapping(MappingFunction function, TestContext context) {
        return function.at(TIME, new Weather(1e5, 288, 1000), context);
    }

    private static WeatherEstimate weather(MeteoSource source, TestContext context) {
        return source.open(context).at(TIME).orElseThrow();
    }

    private static TestContext context(double[] site) {
        Geodetic place = new Geodetic(Math.toRadians(site[0]), Math.toRadians(site[1]), site[2]);
        return TestContext.at(new Site("TEST", place, CoarseGeoid.undulation(place)))
                .with("localTemperature", false);
    }

    private static VmfDelays vmf3(String grid, String orography) {
        return new VmfDelays(
                new VmfDay.Vmf3(List.of(VmfReader.read(source("vmf/" + grid)))),
                OrographyReader.read(source("vmf/" + orography)));
    }

    private static Source source(String file) {
        return Source.of(SharedData.path("models/" + file));
    }
}
