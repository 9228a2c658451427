package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatorTest {
    private static final Campaign TYPICAL = Campaigns.TYPICAL;

    @Test
    void oneThreadWritesTheSameBytesAsThree() {
        Campaign serial = Campaign.of(Scenario.typical(7, 2, 2), 1);
        assertEquals(TYPICAL.files().keySet(), serial.files().keySet());
        serial.files()
                .forEach((path, bytes) -> assertArrayEquals(TYPICAL.files().get(path), bytes, path));
    }

    @Test
    void moreStationsAndDaysOnlyAddData() throws IOException {
        Campaign small = Campaign.of(Scenario.typical(7, 1, 1), 2);
        for (String path : small.files().keySet()) {
            if (path.endsWith(".csv") || path.contains(".blq")) {
                assertTrue(TYPICAL.text(path).startsWith(small.text(path).replace("$$ END TABLE\n", "")), path);
            } else {
                assertArrayEquals(TYPICAL.files().get(path), small.files().get(path), path);
            }
        }
    }

    @Test
    void anotherSeedGivesAnotherWorld() {
        World one = World.of(Scenario.typical(1, 1, 1));
        World other = World.of(Scenario.typical(2, 1, 1));
        assertTrue(one.stations()
                        .get(0)
                        .marker()
                        .minus(other.stations().get(0).marker())
                        .norm()
                > 1000);
    }

    @Test
    void progressIsToldOnceForEachStationDay() {
        assertEquals(4, TYPICAL.stationDays());
    }

    @Test
    void returnedTruthIsThatOfTheFiles() throws IOException {
        assertEquals(
                List.of("SM0100XXX", "SM0200XXX"),
                TYPICAL.truths().stream().map(Truth::station).toList());
        Truth truth = TYPICAL.truths().get(1);
        assertEquals(
                truth.position().y(),
                Double.parseDouble(TYPICAL.rows("coordinates.csv").get(1)[2]),
                1e-4);
        List<String[]> rows = TYPICAL.rows("SM0200XXX.zenith.csv");
        assertEquals(2 * 288, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(new Epoch(truth.times()[i]).toString(), rows.get(i)[0]);
            assertEquals(truth.zenithDelay()[i], Double.parseDouble(rows.get(i)[1]), 1e-5);
            assertEquals(truth.vapour()[i], Double.parseDouble(rows.get(i)[6]), 1e-3);
        }
    }

    @Test
    void aFailedWriteEndsTheRunWithItsCauseAndClosesAllFiles() {
        Set<String> open = ConcurrentHashMap.newKeySet();
        Simulator.Sink full = path -> {
            open.add(path);
            return new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    throw new IOException("no space left");
                }

                @Override
                public void close() {
                    open.remove(path);
                }
            };
        };
        IOException failure =
                assertThrows(IOException.class, () -> Simulator.run(Scenario.typical(1, 1, 1), full, 2, () -> {}));
        assertEquals("no space left", failure.getMessage());
        assertEquals(Set.of(), open);
    }

    @Test
    void zeroJobsAreRefused() {
        assertThrows(
                ProblemException.class,
                () -> Simulator.run(Scenario.typical(1, 1, 1), path -> OutputStream.nullOutputStream(), 0, () -> {}));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 2024, 1, number of stations",
        "1000, 1, 2024, 1, number of stations",
        "1, 0, 2024, 1, number of days",
        "1, 1, 1970, 1, year",
        "1, 1, 2024, -1, noise",
        "1, 1, 2024, NaN, noise",
        "1, 1, 2024, 11, noise"
    })
    void badValuesAreNamed(int stations, int days, int year, double noise, String named) {
        LocalDate first = LocalDate.of(year, 1, 1);
        ProblemException refusal =
                assertThrows(ProblemException.class, () -> new Scenario(1, stations, days, first, 1, noise, 1, 1));
        assertTrue(refusal.problem().cause().contains(named), refusal.getMessage());
    }

    @Test
    void theLargestEffectsStillGiveAReadableFile() {
        Campaign wild = Campaign.of(new Scenario(3, 1, 1, LocalDate.of(2060, 12, 31), 10, 10, 10, 10), 2);
        assertTrue(wild.observations("SM01").times().length > 2000);
    }
}
