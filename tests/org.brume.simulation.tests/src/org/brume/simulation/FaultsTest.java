package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.FrequencyPair;
import org.brume.simulation.space.Day;
import org.junit.jupiter.api.Test;

class FaultsTest {
    private static final FrequencyPair CARRIERS =
            FrequencyPair.of(new Band(GnssSystem.GPS, 1), new Band(GnssSystem.GPS, 2));
    private static final Campaign FLAWLESS =
            Campaign.of(new Scenario(7, 2, 1, LocalDate.of(2024, 6, 1), 0, 0, 0, 0), 2);

    @Test
    void withoutErrorsTheWideLaneChangesOnlyWithAReportedLock() {
        Observations observations = FLAWLESS.observations("SM02");
        assertEquals(Day.EPOCHS, observations.times().length);
        assertEquals(0, countSteps(observations, (track, row) -> !reported(track, row) && wideLaneSteps(track, row)));
        assertEquals(0, countSteps(observations, FaultsTest::clockJumps));
    }

    @Test
    void aTypicalDayHasSlipsOfBothKindsAndGaps() {
        Observations observations = Campaigns.TYPICAL.observations("SM0100XXX_U_2024153");
        assertTrue(countSteps(observations, FaultsTest::reported) > 0);
        assertTrue(countSteps(observations, (track, row) -> !reported(track, row) && wideLaneSteps(track, row)) > 0);
        assertTrue(size(observations) < size(FLAWLESS.observations("SM01")));
        assertEquals(0, countSteps(observations, FaultsTest::clockJumps));
    }

    @Test
    void theSecondStationsClockJumps() {
        assertTrue(countSteps(Campaigns.TYPICAL.observations("SM0200XXX_U_2024153"), FaultsTest::clockJumps) > 0);
    }

    private static int size(Observations observations) {
        return observations.tracks().stream()
                .mapToInt(track -> track.epochs().length)
                .sum();
    }

    /** Counts among the rows that directly follow another. */
    private static long countSteps(Observations observations, BiPredicate<Track, Integer> test) {
        return observations.tracks().stream()
                .mapToLong(track -> IntStream.range(1, track.epochs().length)
                        .filter(row -> observations.times()[track.epochs()[row]]
                                        - observations.times()[track.epochs()[row - 1]]
                                == Day.INTERVAL * Epoch.NANOS_PER_SECOND)
                        .filter(row -> test.test(track, row))
                        .count())
                .sum();
    }

    private static boolean reported(Track track, int row) {
        return track.measurements().get("L1C").lossOfLock()[row] != 0;
    }

    private static boolean wideLaneSteps(Track track, int row) {
        return Math.abs(wideLane(track, row) - wideLane(track, row - 1)) > 10;
    }

    /** A range changes by less than 30 km in an epoch, and a millisecond is 300 km. */
    private static boolean clockJumps(Track track, int row) {
        return Math.abs(value(track, "C1C", row) - value(track, "C1C", row - 1)) > 200e3;
    }

    /** Melbourne and Wübbena's combination, cycles. */
    private static double wideLane(Track track, int row) {
        double first = CARRIERS.firstFrequency();
        double second = CARRIERS.secondFrequency();
        double code = (first * value(track, "C1C", row) + second * value(track, "C2W", row)) / (first + second);
        return value(track, "L1C", row) - value(track, "L2W", row) - code * (first - second) / Band.SPEED_OF_LIGHT;
    }

    private static double value(Track track, String type, int row) {
        return track.measurements().get(type).values()[row];
    }
}
