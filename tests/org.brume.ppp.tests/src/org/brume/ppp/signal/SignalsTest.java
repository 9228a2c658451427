package org.brume.ppp.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalsTest {
    /** A track of ten epochs; a type such as {@code P1:5} has only so many values. */
    static Track track(String satellite, String types) {
        Map<String, Measurements> measurements = new HashMap<>();
        for (String type : types.split(" ")) {
            double[] values = new double[10];
            Arrays.fill(values, type.contains(":") ? Integer.parseInt(type.split(":")[1]) : 10, 10, Double.NaN);
            measurements.put(type.split(":")[0], new Measurements(values, new byte[10]));
        }
        return new Track(Satellite.of(satellite), IntStream.range(0, 10).toArray(), measurements);
    }

    @ParameterizedTest
    @CsvSource({
        "G01, L1 L2 C1 P1 P2 C2, L1C L2W C1W C2W, true",
        "G01, L1 L2 C1 P2, L1C L2W C1C C2W, true",
        "G01, L1 L2 C1 P1:5 P2, L1C L2W C1C C2W, true",
        "G01, L1C L2L L2W L5Q C1C C2L C2W C5Q, L1C L2W C1C C2W, true",
        "G01, L1C L5Q C1C C5Q, L1C L5Q C1C C5Q, false",
        "R01, L1 L2 C1 P1 P2, L1C L2P C1P C2P, true",
        "E01, L1 L5 L7 C1 C5 C7, L1X L5X C1X C5X, true",
        "E01, L1C L5Q:2 L7Q C1C C5Q:2 C7Q, L1C L7Q C1C C7Q, false",
        "C20, L2I L6I L7I C2I C6I C7I, L2I L6I C2I C6I, true",
        "J02, L1C L2L L5Q C1C C2L C5Q, L1C L2L C1C C2L, true"
    })
    void followsThePriority(String satellite, String types, String expected, boolean preferred) {
        Signals signals = Signals.choose(track(satellite, types)).orElseThrow();
        assertEquals(expected, String.join(" ", signals.types()));
        assertEquals(preferred, signals.preferred());
    }

    @Test
    void aTypeThatTakesOverAtNoonStandsInAndEndsTheArc() {
        Function<IntPredicate, Measurements> where = present -> new Measurements(
                IntStream.range(0, 400)
                        .mapToDouble(i -> present.test(i) ? 1 : Double.NaN)
                        .toArray(),
                new byte[400]);
        Measurements whole = where.apply(i -> true);
        Map<String, Measurements> types = Map.of(
                "L1C",
                whole,
                "C1C",
                whole,
                "C2W",
                whole,
                "L2W",
                where.apply(i -> i < 200),
                "L2L",
                where.apply(i -> i >= 200));
        Signals signals = Signals.choose(
                        new Track(Satellite.of("G01"), IntStream.range(0, 400).toArray(), types))
                .orElseThrow();
        assertEquals("GPS L1C L2W* C1C C2W", signals.toString());
        assertTrue(IntStream.range(0, 400).allMatch(signals::isComplete));
        assertTrue(signals.lostLock(200) && !signals.lostLock(199) && !signals.lostLock(201));
    }

    @Test
    void needsCodeAndPhaseOnTwoBands() {
        assertEquals(Optional.empty(), Signals.choose(track("R01", "L1C C1C")));
        assertEquals(Optional.empty(), Signals.choose(track("G01", "L1C L2W C1C")));
    }
}
