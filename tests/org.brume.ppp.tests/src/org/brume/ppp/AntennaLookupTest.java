package org.brume.ppp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.ReceiverAntenna;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AntennaLookupTest {
    private static final AntennaId INDIVIDUAL = new AntennaId("CHOKE", "DOME", "4711");
    private static final AntennaId WITH_RADOME = new AntennaId("CHOKE", "DOME", "");
    private static final AntennaId BARE = new AntennaId("CHOKE", "NONE", "");

    private final Notes notes = new Notes();

    private record Catalogue(List<AntennaId> receiverIds) implements AntennaCatalogue {
        @Override
        public Optional<SatelliteAntenna> satellite(Satellite satellite, Epoch time) {
            return Optional.empty();
        }

        @Override
        public Optional<ReceiverAntenna> receiver(AntennaId id) {
            PhasePattern pattern = new PhasePattern(Vector3.ZERO, 0, Math.PI / 2, new double[1][2]);
            return Optional.of(new ReceiverAntenna(id, new TreeMap<>(Map.of(new Band(GnssSystem.GPS, 1), pattern))))
                    .filter(antenna -> receiverIds.contains(id));
        }
    }

    private Optional<AntennaId> find(AntennaId stated, boolean allowMissing) {
        List<AntennaCatalogue> catalogues =
                List.of(new Catalogue(List.of(BARE, WITH_RADOME)), new Catalogue(List.of(INDIVIDUAL)));
        return new AntennaLookup(catalogues, 0.1, allowMissing, notes)
                .find(stated)
                .map(ReceiverAntenna::id);
    }

    @Test
    void anIndividualCalibrationWinsFromAnyFile() {
        assertEquals(Optional.of(INDIVIDUAL), find(INDIVIDUAL, false));
        assertEquals(List.of(), notes.warnings());
    }

    @Test
    void thenComesTheTypeWithItsRadome() {
        assertEquals(Optional.of(WITH_RADOME), find(new AntennaId("Choke", "dome", "1"), false));
        assertEquals(List.of(), notes.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"SNOW", ""})
    void thenRadomeNoneWithAWarning(String radome) {
        assertEquals(Optional.of(BARE), find(new AntennaId("CHOKE", radome, "1"), false));
        assertTrue(notes.warnings().get(0).cause().contains("NONE was used"));
    }

    @Test
    void aCalibrationWhoseSerialNearlyMatchesIsPointedOut() {
        assertEquals(Optional.of(WITH_RADOME), find(new AntennaId("CHOKE", "DOME", "04711"), false));
        assertTrue(notes.warnings().get(0).cause().contains("individual calibration of 4711"));
    }

    @Test
    void aMissingAntennaFailsWithTheRemedyUnlessAllowed() {
        AntennaId unknown = new AntennaId("CHOKER", "NONE", "");
        String message =
                assertThrows(ProblemException.class, () -> find(unknown, false)).getMessage();
        assertTrue(message.contains("missingAntenna=warn") && message.contains("is CHOKE NONE"), message);
        assertEquals(Optional.empty(), find(unknown, true));
        assertTrue(notes.skippedModels().containsKey("receiver antenna"));
        assertEquals(1, notes.warnings().size());
    }
}
