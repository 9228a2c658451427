package org.brume.formats.observation;

import static java.lang.Double.NaN;
import static org.brume.formats.observation.Fixtures.ALL;
import static org.brume.formats.observation.Fixtures.TYPES_2;
import static org.brume.formats.observation.Fixtures.TYPES_3;
import static org.brume.formats.observation.Fixtures.assertSameCells;
import static org.brume.formats.observation.Fixtures.assertSameObservations;
import static org.brume.formats.observation.Fixtures.cells;
import static org.brume.formats.observation.Fixtures.epoch;
import static org.brume.formats.observation.Fixtures.event;
import static org.brume.formats.observation.Fixtures.header;
import static org.brume.formats.observation.Fixtures.line;
import static org.brume.formats.observation.Fixtures.read;
import static org.brume.formats.observation.Fixtures.readShared;
import static org.brume.formats.observation.Fixtures.single;
import static org.brume.formats.observation.Fixtures.timeSystem;
import static org.brume.formats.observation.Fixtures.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.brume.core.observation.Observations;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObservationWriterTest {
    private static String write(Observations observations, String... comments) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ObservationWriter.write(observations, List.of(comments), bytes);
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }

    @Test
    void writesTheColumnsOfTheStandard() throws IOException {
        String data = single(0, NaN, -0.5) + epoch(30.0000001, 1, 1) + "G01  20000000.125   100000000.5001\n";
        String text = write(read(header("3.04", TYPES_3), data).observations(), "x".repeat(60) + "100%\nmore");
        assertTrue(text.startsWith(line("     3.05           OBSERVATION DATA    G", "RINEX VERSION / TYPE")
                + line("Brume" + " ".repeat(35) + "20240301 000000 UTC", "PGM / RUN BY / DATE")
                + line("x".repeat(60), "COMMENT")
                + line("100% more", "COMMENT")));
        assertTrue(text.contains(line("        0.3000        0.1000        0.2000", "ANTENNA: DELTA H/E/N")));
        assertTrue(text.contains(TYPES_3) && text.contains(timeSystem("GPS")));
        assertTrue(text.endsWith(line("", "END OF HEADER") + data), text);
    }

    @Test
    void writesAChangeOfEquipmentAsAnEvent() throws IOException {
        String change = event(4, line("7                   LEIAR25.R4      LEIT", "ANT # / TYPE"));
        Observations original = read(header("3.04", TYPES_3), single(0, 1), change, single(30, 2))
                .observations();
        assertEquals(2, original.setups().size());
        assertSameObservations(original, read(write(original)).observations());
    }

    @Test
    void writesRealDataThatBrumeAndOrekitReadBack(@TempDir Path folder) throws IOException {
        String name = "WTZZ00DEU_R_20201770000_01D_30S_MO_120epoch.rnx.gz";
        Observations original = readShared("formats/rinex-obs/" + name).observations();
        Path file = Files.writeString(folder.resolve("WTZZ00DEU_R_20201770000_01H_30S_MO.rnx"), write(original));
        var read = read(Source.of(file), ALL);
        read.assertWarns();
        assertSameObservations(original, read.observations());
        assertEquals(Files.readString(file), write(read.observations()));
        assertSameCells(cells(original), OrekitOracle.read(file));
    }

    @Test
    void refusesTheTypesOfVersion2() {
        Observations old = read(header("2.11", TYPES_2), epoch(0, 0, 1, "G01"), values("", 1, 2))
                .observations();
        assertThrows(IllegalArgumentException.class, () -> write(old));
    }
}
