package org.brume.ppp.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.problem.Notes;
import org.brume.core.time.Epoch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlonassChannelsTest {
    private static final Satellite SATELLITE = Satellite.of("R07");

    private final Notes notes = new Notes();

    /** A simulated pass with a metre of code noise, a slip, and a clock jump in the code alone. */
    private OptionalInt channel(
            int truth, int epochs, Map<Satellite, Integer> header, Map<Satellite, Integer> navigation) {
        Random random = new Random(truth);
        double[] code = new double[epochs];
        double[] phase = new double[epochs];
        for (int i = 0; i < epochs; i++) {
            double range = 2e7 + 4e6 * Math.pow(1 - i / 200.0, 2);
            code[i] = range + random.nextGaussian() + (i > 90 ? 299_792.458 : 0);
            phase[i] = range * (1602e6 + truth * 562_500) / Band.SPEED_OF_LIGHT + (i > 50 ? 1e5 : 0);
        }
        Measurements codes = new Measurements(code, new byte[epochs]);
        Measurements phases = new Measurements(phase, new byte[epochs]);
        Track track = new Track(
                SATELLITE,
                IntStream.range(0, epochs).toArray(),
                Map.of("L1", phases, "L2", phases, "P1", codes, "P2", codes));
        long[] times = IntStream.range(0, epochs)
                .mapToLong(i -> 30 * i * Epoch.NANOS_PER_SECOND)
                .toArray();
        Observations observations = new Observations(null, List.of(), times, new BitSet(), List.of(track), header);
        return new GlonassChannels(observations, navigation, notes)
                .of(track, Signals.choose(track).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(ints = {-7, -1, 0, 1, 6})
    void isFoundInTheObservations(int truth) {
        assertEquals(OptionalInt.of(truth), channel(truth, 400, Map.of(), Map.of()));
        assertEquals("1 from the observations", notes.appliedModels().get("GLONASS channels"));
    }

    @Test
    void aFewEpochsNeedTheHeaderOrANavigationFile() {
        assertEquals(OptionalInt.empty(), channel(5, 3, Map.of(), Map.of()));
        assertEquals(OptionalInt.of(5), channel(5, 3, Map.of(), Map.of(SATELLITE, 5)));
        assertEquals(OptionalInt.of(5), channel(5, 3, Map.of(SATELLITE, 5), Map.of(SATELLITE, 2)));
    }

    @Test
    void aWrongHeaderIsOverruledWithAWarning() {
        assertEquals(OptionalInt.of(5), channel(5, 400, Map.of(SATELLITE, -2), Map.of()));
        assertTrue(notes.warnings().get(0).cause().contains("R07 the channel -2"));
    }
}
