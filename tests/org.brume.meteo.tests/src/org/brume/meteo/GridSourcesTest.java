package org.brume.meteo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.brume.api.MeteoSource;
import org.brume.core.grid.GptGrid;
import org.brume.core.grid.GptTable;
import org.brume.core.grid.Lattice;
import org.brume.core.grid.Orography;
import org.brume.core.grid.Season;
import org.brume.core.grid.VmfDay;
import org.brume.core.grid.VmfDelays;
import org.brume.core.grid.VmfGrid;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherEstimate;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;

class GridSourcesTest {
    private static final Lattice LATTICE = Lattice.FIVE_DEGREES;
    private static final Epoch MIDNIGHT = Epoch.of(2024, 6, 1, 0, 0, 0);

    /** On a node, 400 m above the orography. */
    private static final TestContext SITE =
            TestContext.at(Math.toRadians(47.5), Math.toRadians(7.5), 500).with("localTemperature", false);

    @Test
    void sourcesWithoutTheirGridsGiveNothingAndSaySo() {
        for (MeteoSource source : List.of(new Gpt2Source(), new Gpt3Source(), new VmfSource())) {
            TestContext context = TestContext.at(1, 1, 0);
            assertEquals(Optional.empty(), source.open(context).at(MIDNIGHT));
            assertEquals(1, context.notes().skippedModels().size());
        }
    }

    @Test
    void thePressureIsInterpolatedAndMovedToTheAntenna() {
        WeatherEstimate estimate = vmf(3, delays(5));
        // Halfway from 2.28 m to 2.29 m, reduced by hand.
        assertEquals(95728.9, estimate.weather().pressure(), 0.1);
        assertEquals(Math.hypot(200, 200), estimate.pressureSigma(), 1e-6);
        assertTrue(estimate.pressureMeasured());
    }

    @Test
    void coldAirThinsFasterWithHeight() {
        TestContext cold = SITE.with("localTemperature", true).withInputs(delays(5), new GptGrid.Gpt3(climate(262)));
        // 1003.80 hPa at the node, times (260 K / 262.6 K) to the power 5.256.
        assertEquals(
                95_266,
                new VmfSource().open(cold).at(utc(3)).orElseThrow().weather().pressure(),
                2);
    }

    @Test
    void theDayIsCoveredAndNoMore() {
        MeteoSource.Series series = new VmfSource().open(SITE.withInputs(delays(5)));
        assertTrue(series.at(MIDNIGHT).isPresent());
        assertTrue(series.at(MIDNIGHT.plusSeconds(86_400)).isPresent());
        assertEquals(Optional.empty(), series.at(MIDNIGHT.plusSeconds(-300)));
        assertEquals(Optional.empty(), series.at(MIDNIGHT.plusSeconds(86_700)));
    }

    @Test
    void aHeldPressureGrowsUncertain() {
        assertEquals(
                vmf(18, delays(4)).weather().pressure(),
                vmf(24, delays(4)).weather().pressure(),
                1e-6);
        assertEquals(Math.sqrt(2 * 200 * 200 + 420 * 420), vmf(24, delays(4)).pressureSigma(), 1e-6);
    }

    @Test
    void theTemperatureIsThatOfTheBestClimatology() {
        GptGrid gpt2 = new GptGrid.Gpt2(climate(280));
        GptGrid gpt3 = new GptGrid.Gpt3(climate(290));
        assertEquals(288, vmf(0, delays(5), gpt2, gpt3).weather().temperature(), 1e-4);
        assertEquals(278, vmf(0, delays(5), gpt2).weather().temperature(), 1e-4);
        assertEquals(
                new Climate(SITE.site()).temperature(MIDNIGHT),
                vmf(0, delays(5)).weather().temperature(),
                1e-3);
    }

    @Test
    void aClimatologysPressureIsNotMeasured() {
        WeatherEstimate estimate = new Gpt2Source()
                .open(SITE.withInputs(new GptGrid.Gpt2(climate(280))))
                .at(MIDNIGHT)
                .orElseThrow();
        assertFalse(estimate.pressureMeasured());
        // 3 + 11 sin² 47.5° = 8.98 hPa, and 2 hPa for the 400 m.
        assertEquals(920, estimate.pressureSigma(), 0.5);
    }

    private static WeatherEstimate vmf(int utcHour, Object... inputs) {
        return new VmfSource().open(SITE.withInputs(inputs)).at(utc(utcHour)).orElseThrow();
    }

    private static VmfDelays delays(int epochs) {
        List<VmfGrid> grids = new ArrayList<>();
        for (int i = 0; i < epochs; i++) {
            grids.add(new VmfGrid(
                    utc(6 * i),
                    LATTICE,
                    column(1, 0.0012),
                    column(1, 0.0005),
                    column(1, 2.28 + 0.01 * i),
                    column(1, 0.2)));
        }
        return new VmfDelays(new VmfDay.Vmf3(grids), new Orography(LATTICE, column(1, 100)));
    }

    private static GptTable climate(double temperature) {
        return new GptTable(
                LATTICE,
                Map.of(
                        GptTable.Quantity.PRESSURE, column(Season.TERMS, 1e5),
                        GptTable.Quantity.TEMPERATURE, column(Season.TERMS, temperature),
                        GptTable.Quantity.SPECIFIC_HUMIDITY, column(Season.TERMS, 0.005),
                        GptTable.Quantity.LAPSE_RATE, column(Season.TERMS, -0.005),
                        GptTable.Quantity.UNDULATION, column(1, 40),
                        GptTable.Quantity.HEIGHT, column(1, 60)));
    }

    private static float[] column(int terms, double mean) {
        float[] column = new float[terms * LATTICE.size()];
        for (int i = 0; i < column.length; i += terms) {
            column[i] = (float) mean;
        }
        return column;
    }

    private static Epoch utc(int hour) {
        return MIDNIGHT.plusSeconds(18 + 3600 * hour);
    }
}
