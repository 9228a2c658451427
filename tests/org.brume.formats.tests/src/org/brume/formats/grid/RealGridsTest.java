package org.brume.formats.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.grid.GptGrid;
import org.brume.core.grid.GptTable;
import org.brume.core.grid.GptTable.Quantity;
import org.brume.core.grid.Season;
import org.brume.core.grid.VmfDay;
import org.brume.core.grid.VmfDelays;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.formats.FileInfo.GridInfo;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TU Wien's files against published values, and against nodes that were read by eye and reduced by hand. */
class RealGridsTest {
    private static final Geodetic VIENNA = place(48.20, 16.37, 156);
    private static final Epoch AUGUST = Epoch.ofMjd(56_141);

    @ParameterizedTest
    @CsvSource({
        "vmf/VMFG_20181119.H18.gz, VMF1, 2018-11-19T18:00",
        "vmf/5x5/VMF3_20181125.H00, VMF3, 2018-11-25T00:00",
        "vmf/1x1/VMF3_20181125.H00.gz, VMF3, 2018-11-25T00:00",
        "vmf/orography_ell, OROGRAPHY, ''",
        "vmf/orography_ell_5x5, OROGRAPHY, ''",
        "vmf/orography_ell_1x1.gz, OROGRAPHY, ''",
        "gpt2_5.grd.gz, GPT2, ''",
        "gpt3_5.grd.gz, GPT3, ''"
    })
    void gridsAreKnownByTheirContent(String file, GridInfo.Kind kind, String utc) throws IOException {
        Source renamed = Source.of("file.txt", Files.readAllBytes(SharedData.path("models/" + file)));
        Optional<Epoch> time = utc.isEmpty() ? Optional.empty() : Optional.of(Epoch.ofUtc(LocalDateTime.parse(utc)));
        assertEquals(Optional.of(new GridInfo(kind, time)), GridRecognizer.recognize(renamed));
    }

    /** The GPT2 rows are the test cases of the IERS routine; that of GPT3 is from a separate program. */
    @ParameterizedTest
    @CsvSource({
        "gpt2, true, 0.005, 1002.56, 22.12, -6.53, 15.63, 0.0012647, 0.0005726, 44.06",
        "gpt2, false, 0.005, 1003.49, 11.95, -5.47, 9.58, 0.0012395, 0.0005560, 44.06",
        "gpt3, true, 0.0005, 1002.577, 22.060, -6.505, 16.677, 0.0012582, 0.0005682, 44.056"
    })
    void climatologiesGiveTheCheckValues(
            String model,
            boolean seasonal,
            double rounding,
            double hectopascals,
            double celsius,
            double lapse,
            double vapour,
            double ah,
            double aw,
            double undulation) {
        GptGrid grid = GptReader.read(source(model + "_5.grd.gz"));
        Season season = seasonal ? grid.season(AUGUST) : Season.MEAN;
        GptTable table = grid.table();
        Weather weather = table.weather(VIENNA, season);
        assertEquals(hectopascals, weather.pressure() / 100, rounding);
        assertEquals(celsius, weather.temperature() - Weather.ZERO_CELSIUS, rounding);
        assertEquals(vapour, weather.vapourPressure() / 100, rounding);
        assertEquals(lapse, 1000 * table.value(Quantity.LAPSE_RATE, VIENNA, season), rounding);
        assertEquals(undulation, table.value(Quantity.UNDULATION, VIENNA, season), rounding);
        assertEquals(ah, table.value(Quantity.HYDROSTATIC_A, VIENNA, season), 5e-8);
        assertEquals(aw, table.value(Quantity.WET_A, VIENNA, season), 5e-8);
    }

    @Test
    void gpt3HasTheVapoursProfile() {
        GptGrid grid = GptReader.read(source("gpt3_5.grd.gz"));
        assertEquals(2.6977, grid.table().value(Quantity.VAPOUR_DECREASE, VIENNA, grid.season(AUGUST)), 5e-5);
        assertEquals(281.065, grid.table().value(Quantity.MEAN_TEMPERATURE, VIENNA, grid.season(AUGUST)), 5e-4);
    }

    @Test
    void aClimatologysNodeInTheSouthWestIsFoundWithItsSummerInJanuary() {
        GptGrid grid = GptReader.read(source("gpt3_5.grd.gz"));
        // On 1 January: p = 95317 − 333 − 24 and T = 291.8 + 6.1 − 0.4, with under 1 Pa and 0.03 K of the sines.
        Weather weather = grid.weather(place(-32.5, -67.5, 22.63 + 521.75), Epoch.of(2019, 1, 1, 0, 0, 0));
        assertEquals(94_960, weather.pressure(), 1);
        assertEquals(297.5, weather.temperature(), 0.03);
    }

    @ParameterizedTest
    @CsvSource({
        // Nodes: in the north, the south and west, on a plateau, and on a slope of the Andes.
        "5x5, 47.5, 7.5, 300, 0.00122296, 0.00049479, 983.257, 0.08715",
        "5x5, -32.5, -67.5, 900, 0.00126285, 0.00061045, 911.188, 0.11460",
        "1x1, -25.5, 27.5, 1400, 0.00126707, 0.00056812, 867.085, 0.14127",
        "2.5x2, -16, -67.5, 3600, 0.00127932, 0.00055699, 664.880, 0.10347",
        // Between the last and the first column, from either side.
        "5x5, 52.5, -1.25, 100, 0.00121382, 0.0004787875, 1007.117, 0.07389",
        "5x5, 52.5, 1.25, 100, 0.00121340, 0.0004818025, 1006.883, 0.07345",
        "2.5x2, 40, 358.75, 800, 0.00123619, 0.00052837, 915.914, 0.10513",
        // At the poles.
        "5x5, 90, 1, 20, 0.00115927, 0.00074158, 1025.158, 0.01959",
        "5x5, -89.9, -1, 2800, 0.00116488, 0.00051032, 687.911, 0.00468",
        "2.5x2, -90, 0, 2800, 0.00115920, 0.00048043, 670.080, 0.00256"
    })
    void nodesAreMovedToTheStationsHeight(
            String lattice,
            double latitude,
            double longitude,
            double height,
            double ah,
            double aw,
            double hectopascals,
            double wetDelay) {
        VmfDelays delays =
                switch (lattice) {
                    case "5x5" -> delays("5x5/VMF3_20181125.H00", "orography_ell_5x5");
                    case "1x1" -> delays("1x1/VMF3_20181125.H00.gz", "orography_ell_1x1.gz");
                    default -> delays("VMFG_20181119.H18.gz", "orography_ell");
                };
        Geodetic place = place(latitude, longitude, height);
        Epoch time = delays.day().grids().get(0).time();
        assertEquals(lattice, delays.day().lattice().label());
        assertTrue(delays.isConsistent());
        assertEquals(ah, delays.day().coefficients(place, time).hydrostatic(), 1e-10);
        assertEquals(aw, delays.day().coefficients(place, time).wet(), 1e-10);
        assertEquals(hectopascals, delays.pressure(place, time) / 100, 0.001);
        assertEquals(wetDelay, delays.wetDelay(place, time), 1e-5);
    }

    private static VmfDelays delays(String grid, String orography) {
        return new VmfDelays(
                new VmfDay.Vmf3(List.of(VmfReader.read(source("vmf/" + grid)))),
                OrographyReader.read(source("vmf/" + orography)));
    }

    private static Source source(String file) {
        return Source.of(SharedData.path("models/" + file));
    }

    private static Geodetic place(double latitude, double longitude, double height) {
        return new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), height);
    }
}
