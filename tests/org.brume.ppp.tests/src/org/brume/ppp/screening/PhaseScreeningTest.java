package org.brume.ppp.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.Notes;
import org.brume.core.product.Clocks;
import org.brume.core.result.Exclusion;
import org.brume.ppp.model.FrequencyPair;
import org.brume.ppp.orbit.ClockGrid;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.orbit.KeplerSatellite;
import org.brume.ppp.orbit.SatelliteDay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a simulated table of six satellites for two hours, with noise, a wandering clock and a drifting ionosphere. */
class PhaseScreeningTest {
    private static final int SATELLITES = 6;
    private static final int EPOCHS = 240;
    private static final FrequencyPair CARRIERS =
            FrequencyPair.of(new Band(GnssSystem.GPS, 1), new Band(GnssSystem.GPS, 2));
    private static final double MILLISECOND = Band.SPEED_OF_LIGHT / 1000;

    private final PhaseTable table = table();
    private final Notes notes = new Notes();
    private boolean repair;

    private static PhaseTable table() {
        Random random = new Random(11);
        PhaseTable table = new PhaseTable(
                IntStream.range(0, EPOCHS).mapToDouble(epoch -> 30.0 * epoch).toArray(),
                IntStream.rangeClosed(0, EPOCHS)
                        .map(epoch -> epoch * SATELLITES)
                        .toArray(),
                new int[EPOCHS],
                new ExclusionCount());
        SatelliteDay satellite = KeplerSatellite.day(KeplerSatellite.TYPICAL.file(0));
        for (int s = 0; s < SATELLITES; s++) {
            int link = s;
            table.links.add(new Link(
                    satellite,
                    CARRIERS,
                    0,
                    "GPS",
                    0,
                    false,
                    IntStream.range(0, EPOCHS).map(epoch -> row(epoch, link)).toArray()));
        }
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            table.clock[epoch] = 50 * random.nextGaussian();
            for (int s = 0; s < SATELLITES; s++) {
                int row = row(epoch, s);
                table.epoch[row] = epoch;
                table.link[row] = s;
                table.elevation[row] = 0.7;
                table.rangeRate[row] = 250 * s - 600;
                table.code[row] = table.clock[epoch] + random.nextGaussian();
                table.phase[row] = table.clock[epoch] + 1000 * s + 0.005 * random.nextGaussian();
                table.geometryFree[row] = 0.02 * s * epoch + 0.002 * random.nextGaussian();
            }
        }
        return table;
    }

    private static int row(int epoch, int satellite) {
        return epoch * SATELLITES + satellite;
    }

    private void shift(int satellite, int from, int to, double first, double second) {
        for (int epoch = from; epoch < to; epoch++) {
            table.phase[row(epoch, satellite)] +=
                    CARRIERS.ionosphereFree(first * CARRIERS.firstWavelength(), second * CARRIERS.secondWavelength());
            table.geometryFree[row(epoch, satellite)] +=
                    first * CARRIERS.firstWavelength() - second * CARRIERS.secondWavelength();
        }
    }

    private static ClockGrid clocks(int interval) {
        long[] times = IntStream.range(0, 86_400 / interval)
                .mapToLong(i -> KeplerSatellite.MIDNIGHT
                        .plusSeconds((double) i * interval)
                        .nanos())
                .toArray();
        return new Ephemeris(
                        KeplerSatellite.DAY,
                        List.of(KeplerSatellite.TYPICAL.file(0)),
                        List.of(new Clocks("SIM", times, new TreeMap<>())),
                        List.of())
                .clocks();
    }

    private List<Arc> screen(int interval, int clockInterval) {
        return PhaseScreening.screen(
                table,
                30,
                new PhaseScreening.Limits(interval, 10, 180, repair, ClockGroups.SEPARATE),
                clocks(clockInterval),
                notes);
    }

    private Map<Exclusion, Integer> excluded() {
        return table.excluded.toMap().getOrDefault(GnssSystem.GPS, Map.of());
    }

    /** The first epochs of one satellite's arcs. */
    private List<Integer> starts(List<Arc> arcs, int satellite) {
        return arcs.stream()
                .filter(arc -> table.link[arc.rows()[0]] == satellite)
                .map(arc -> table.epoch[arc.rows()[0]])
                .toList();
    }

    @Test
    void cleanPhasesStayWholeAndAreLevelledToTheCode() {
        List<Arc> arcs = screen(30, 30);
        assertEquals(SATELLITES, arcs.size());
        assertEquals(3000, arcs.get(3).level(), 0.3);
        assertEquals(Map.of(), excluded());
    }

    @ParameterizedTest
    @CsvSource({
        "1,0",
        "0,1",
        "1,1",
        "-1,-1",
        "2,2",
        "4,3",
        "5,4",
        "9,7",
        "77,60",
        "7,9",
        "3,4",
        "60,77",
        "0.5,0",
        "100000,0"
    })
    void everyKindOfSlipStartsAnArc(double first, double second) {
        shift(4, 100, EPOCHS, first, second);
        List<Arc> arcs = screen(30, 30);
        assertEquals(List.of(0, 100), starts(arcs, 4));
        assertEquals(SATELLITES + 1, arcs.size());
    }

    @ParameterizedTest
    @CsvSource({"1,0,false", "1,1,false", "-9,-7,false", "77,60,true", "0,0,true", "123456,-654321,true"})
    void aSlipOfClearSizeIsRepaired(int first, int second, boolean reported) {
        repair = true;
        double before = table.phase[row(200, 4)];
        shift(4, 100, EPOCHS, first, second);
        table.slips.set(row(100, 4), reported);
        assertEquals(SATELLITES, screen(30, 30).size());
        assertEquals(before, table.phase[row(200, 4)], 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0.5,0.5", "2.5,2", "0.5,0", "1.3,0"})
    void aSlipOfNoWholeCyclesIsNotRepaired(double first, double second) {
        repair = true;
        shift(4, 100, EPOCHS, first, second);
        table.slips.set(row(100, 4));
        assertEquals(List.of(0, 100), starts(screen(30, 30), 4));
    }

    @Test
    void nothingIsRepairedInHeavyNoiseOrWhenAllSatellitesSlip() {
        repair = true;
        Random random = new Random(3);
        IntStream.range(0, EPOCHS)
                .forEach(epoch -> shift(2, epoch, epoch + 1, 0.1 * random.nextGaussian(), 0.1 * random.nextGaussian()));
        table.slips.set(row(60, 2));
        IntStream.range(0, SATELLITES).forEach(s -> table.slips.set(row(150, s)));
        List<Arc> arcs = screen(30, 30);
        assertEquals(List.of(0, 60, 150), starts(arcs, 2));
        assertEquals(List.of(0, 150), starts(arcs, 3));
    }

    @Test
    void slipsAreFoundBeforeThinningToSparseClocks() {
        shift(2, 100, EPOCHS, 1, 1);
        assertEquals(List.of(0, 100), starts(screen(30, 900), 2));
        assertEquals(Map.of(Exclusion.BETWEEN_CLOCK_RECORDS, (EPOCHS - 8) * SATELLITES), excluded());
        assertTrue(table.isUsed(row(30, 0)) && !table.isUsed(row(31, 0)));
    }

    @Test
    void thinningKeepsTheEpochsOfTheInterval() {
        screen(120, 30);
        assertTrue(IntStream.range(0, EPOCHS - 4).allMatch(epoch -> table.isUsed(row(epoch, 0)) == (epoch % 4 == 0)));
    }

    @Test
    void aSmallStepInOneCombinationAloneIsNoSlip() {
        for (int epoch = 100; epoch < EPOCHS; epoch++) {
            table.phase[row(epoch, 1)] += 0.12;
            table.geometryFree[row(epoch, 2)] += 0.1;
        }
        assertEquals(SATELLITES, screen(30, 30).size());
    }

    @Test
    void aWildPhaseIsDroppedAndItsArcGoesOn() {
        shift(1, 50, 51, 3.3, 0);
        assertEquals(SATELLITES, screen(30, 30).size());
        assertEquals(Map.of(Exclusion.GROSS_ERROR, 1), excluded());
        assertFalse(table.isUsed(row(50, 1)));
    }

    @Test
    void shortGapsAreBridgedAndLongOnesAreNot() {
        IntStream.range(50, 54).forEach(epoch -> table.exclude(row(epoch, 5), Exclusion.UNPAIRED));
        IntStream.range(150, 160).forEach(epoch -> table.exclude(row(epoch, 5), Exclusion.UNPAIRED));
        assertEquals(List.of(0, 160), starts(screen(30, 30), 5));
    }

    @Test
    void aLossOfLockCountsEvenOnARowThatIsLeftOut() {
        table.exclude(row(80, 0), Exclusion.UNPAIRED);
        table.slips.set(row(80, 0));
        assertEquals(List.of(0, 81), starts(screen(30, 30), 0));
    }

    @Test
    void aPowerFailureEndsAllArcsAndShortPiecesAreDropped() {
        Arrays.fill(table.era, 7, EPOCHS, 1);
        assertEquals(List.of(7), starts(screen(30, 30), 3));
        assertEquals(Map.of(Exclusion.SHORT_ARC, 7 * SATELLITES), excluded());
    }

    @Test
    void aClockStepThatTheSamplingDidNotFollowIsTakenIntoTheModel() {
        for (int row = row(120, 0); row < table.rowCount(); row++) {
            table.code[row] += MILLISECOND;
            table.computed[row] -= 1e-3 * table.rangeRate[row];
        }
        assertEquals(SATELLITES, screen(30, 30).size());
        assertEquals(0, table.computed[row(200, 0)], 1e-9);
        assertTrue(notes.warnings().get(0).cause().contains("at 1 clock steps"));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "0,1", "1,1", "-2,0"})
    void aClockJumpKeepsTheArcsAndTheirLevel(int inCode, int inPhase) {
        for (int row = row(120, 0); row < table.rowCount(); row++) {
            table.code[row] += inCode * MILLISECOND;
            table.phase[row] += inPhase * MILLISECOND;
        }
        List<Arc> arcs = screen(30, 30);
        assertEquals(SATELLITES, arcs.size());
        assertEquals(2000, arcs.get(2).level(), 0.3);
    }
}
