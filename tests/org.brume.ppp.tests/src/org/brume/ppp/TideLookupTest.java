package org.brume.ppp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Observations;
import org.brume.core.problem.Notes;
import org.brume.core.product.EarthRotation;
import org.brume.core.product.OceanLoading;
import org.brume.ppp.orbit.KeplerSatellite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TideLookupTest {
    private static final Geodetic PLACE = new Geodetic(0.8, 0.1, 500);

    private final Notes notes = new Notes();

    private int found(PppSettings.Effect effect, List<OceanLoading> loading, List<EarthRotation> rotation) {
        Marker marker = new Marker("TEST00XYZ", "TEST00XYZ", "12345M001", Vector3.ZERO);
        Observations observations = new Observations(marker, List.of(), new long[0], new BitSet(), List.of(), Map.of());
        PppInputs inputs = new PppInputs(
                observations,
                Map.of(),
                KeplerSatellite.ephemeris(KeplerSatellite.TYPICAL.file(0)),
                null,
                Map.of(),
                List.of(),
                loading,
                rotation,
                Optional.empty());
        return TideLookup.displacements(inputs, PLACE, Set.of(effect), notes).size();
    }

    private static OceanLoading entry(String name, double latitude) {
        return new OceanLoading(
                name, Optional.of(new Geodetic(latitude, 0.1, 0)), new double[3][11], new double[3][11]);
    }

    @ParameterizedTest
    @CsvSource({
        "TEST,1",
        "test,1",
        "TEST00XYZ,1",
        "TEST 12345M001,1",
        "12345M001,1",
        "TEST01XYZ,0",
        "TES,0",
        "TESTING,0"
    })
    void loadingIsFoundUnderTheStationsNames(String name, int count) {
        assertEquals(count, found(PppSettings.Effect.OCEAN_LOADING, List.of(entry(name, 0.8)), List.of()));
        assertEquals(1 - count, notes.warnings().size());
    }

    @Test
    void aNamesakeElsewhereIsNotUsed() {
        assertEquals(0, found(PppSettings.Effect.OCEAN_LOADING, List.of(entry("TEST", 0.81)), List.of()));
        assertTrue(notes.skippedModels().get("ocean loading").contains("64 km away"));
        assertEquals(
                1,
                found(PppSettings.Effect.OCEAN_LOADING, List.of(entry("TEST", 0.81), entry("TEST", 0.8)), List.of()));
    }

    @ParameterizedTest
    @CsvSource({"0,1", "-2,1", "-10,0", "10,0"})
    void thePoleMustBeOfThoseDays(int days, int count) {
        long[] times = {KeplerSatellite.MIDNIGHT.plusSeconds(86_400.0 * days).nanos()};
        assertEquals(
                count,
                found(
                        PppSettings.Effect.POLE_TIDE,
                        List.of(),
                        List.of(new EarthRotation(times, new double[1], new double[1]))));
        assertEquals(count == 0, notes.skippedModels().containsKey("pole tide"));
    }
}
