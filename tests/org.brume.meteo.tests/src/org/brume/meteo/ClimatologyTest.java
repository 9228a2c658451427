package org.brume.meteo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.brume.api.Context;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;
import org.brume.testing.PublishedTable;
import org.brume.testing.SharedData;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClimatologyTest {
    private static final Epoch TIME = Epoch.ofMjd(55055);

    @Test
    void gptMatchesIersCaseAtGreenBank() {
        Geodetic place = new Geodetic(0.6708665767, -1.393397187, 812.546);
        assertEquals(-42.19185643717770517, CoarseGeoid.undulation(place), 1e-13);
        WeatherEstimate estimate = gpt(place, TIME);
        assertEquals(918.0710638757363995, estimate.weather().pressure() / 100, 5e-13);
        assertEquals(19.31914181012882992, estimate.weather().temperature() - 273.15, 1e-13);
        assertFalse(estimate.pressureMeasured());
    }

    /** From the published formulas, with SciPy's Legendre functions. */
    @ParameterizedTest
    @CsvSource({"57431, 955.4577572978442, 12.638327519002567", "57600, 954.6789641444356, 7.9585973441184095"})
    void gptFollowsTheSouthernSeasons(double mjd, double hectopascals, double celsius) {
        Geodetic hobart = new Geodetic(Math.toRadians(-42.8), Math.toRadians(147.4), 500);
        Weather weather = gpt(hobart, Epoch.ofMjd(mjd)).weather();
        assertEquals(-5.441492680283821, CoarseGeoid.undulation(hobart), 1e-11);
        assertEquals(hectopascals, weather.pressure() / 100, 1e-11);
        assertEquals(celsius, weather.temperature() - 273.15, 1e-11);
    }

    @Test
    void tablesAreThePublishedOnes() throws IOException {
        PublishedTable.assertMatches("models/gpt-coefficients.csv", GptCoefficients.UNDULATION, 0, 1, 2, 3);
        PublishedTable.assertMatches("models/gpt-coefficients.csv", GptCoefficients.PRESSURE, 0, 1, 4, 5, 6, 7);
        PublishedTable.assertMatches("models/gpt-coefficients.csv", GptCoefficients.TEMPERATURE, 0, 1, 8, 9, 10, 11);
    }

    /** By hand from the formulas in Fuhrmann et al. (2010). */
    @Test
    void standardAtmosphereIsReducedToTheHeightAboveSeaLevel() {
        assertEquals(
                1044.5,
                standard(new Site("TEST", new Geodetic(0.8, 0, 48), 48))
                        .weather()
                        .vapourPressure(),
                0.05);
        WeatherEstimate estimate = standard(new Site("TEST", new Geodetic(0.8, 0, 548), 48));
        assertEquals(95_483.6, estimate.weather().pressure(), 0.05);
        assertEquals(287.9, estimate.weather().temperature(), 1e-12);
        assertEquals(615.34, estimate.weather().vapourPressure(), 0.05);
        assertFalse(estimate.pressureMeasured());
    }

    @Test
    void airBelowSeaLevelIsAtMostSaturated() {
        assertEquals(1, Berg.relativeHumidity(0.9, -400));
    }

    @Test
    void sigmasGrowTowardBothPoles() {
        assertEquals(300, new Climate(seaLevel(0)).pressureSigma(), 1e-9);
        assertEquals(1125, new Climate(seaLevel(60)).pressureSigma(), 1e-9);
        assertEquals(1125, new Climate(seaLevel(-60)).pressureSigma(), 1e-9);
        assertEquals(6.75, new Climate(seaLevel(-60)).temperatureSigma(), 1e-9);
    }

    /** The trough around Antarctica averages about 985 hPa. */
    @Test
    void standardAtmosphereAdmitsItsBiasOffAntarctica() {
        WeatherEstimate estimate = standard(seaLevel(-65));
        assertTrue(estimate.pressureSigma() > 2500, estimate.toString());
        assertTrue(estimate.temperatureSigma() > 20, estimate.toString());
    }

    /** Hourly pressures of the Deutscher Wetterdienst at Neuruppin, 50 m above sea level, over 18 months. */
    @Test
    void gptSigmaMatchesTheScatterOfRealPressures() throws IOException {
        Climate climate =
                new Climate(new Site("TEST", new Geodetic(Math.toRadians(52.94), Math.toRadians(12.85), 50), 0));
        Path file = SharedData.path("meteo/dwd/produkt_p0_stunde_20220804_20240204_00096.txt.gz");
        try (InputStream input = new GZIPInputStream(Files.newInputStream(file))) {
            DateTimeFormatter stamp = DateTimeFormatter.ofPattern("yyyyMMddHH", Locale.ROOT);
            double meanSquare = new String(input.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(";"))
                    .filter(cells -> Double.parseDouble(cells[4]) > 0)
                    .mapToDouble(cells -> 100 * Double.parseDouble(cells[4])
                            - climate.pressure(Epoch.ofUtc(LocalDateTime.parse(cells[1], stamp))))
                    .map(error -> error * error)
                    .average()
                    .orElseThrow();
            assertEquals(1, Math.sqrt(meanSquare) / climate.pressureSigma(), 0.2);
        }
    }

    private static Site seaLevel(double latitude) {
        return new Site("TEST", new Geodetic(Math.toRadians(latitude), 0, 0), 0);
    }

    private static WeatherEstimate gpt(Geodetic place, Epoch time) {
        return new GptSource()
                .open(TestContext.at(new Site("TEST", place, CoarseGeoid.undulation(place))))
                .at(time)
                .orElseThrow();
    }

    private static WeatherEstimate standard(Site site) {
        Context context = TestContext.at(site)
                .with("pressure", 1013.25)
                .with("temperature", 18)
                .with("humidity", 50);
        return new StandardAtmosphere().open(context).at(TIME).orElseThrow();
    }
}
