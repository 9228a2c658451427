package org.brume.formats.coordinates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.table.OrekitPeer;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.files.sinex.SinexParser;

class SinexCoordinatesTest extends ReaderContract {
    @Override
    protected String sample() {
        return """
                %=SNX 2.02 XYZ 21:001:00000 XYZ 98:001:00000 20:366:86400 P 00012 2 S
                +FILE/REFERENCE
                 REFERENCE FRAME    IGb14
                -FILE/REFERENCE
                +SOLUTION/EPOCHS
                 abcd  A 0001 P 98:001:00000 09:365:86400 04:001:00000
                 abcd  A 0002 P 10:001:00000 00:000:00000 15:001:00000
                -SOLUTION/EPOCHS
                +SOLUTION/APRIORI
                     1 STAX   abcd  A    1 10:001:00000 m    2 0.400009900000000E+07 .100000E+00
                -SOLUTION/APRIORI
                +SOLUTION/ESTIMATE
                     1 STAX   abcd  A    1 10:001:00000 m    2 0.400000010000000E+07 .100000E-02
                     2 STAY   abcd  A    1 10:001:00000 m    2 -.300000200000000E+06 .100000E-02
                     3 STAZ   abcd  A    1 10:001:00000 m    2 0.495000030000000E+07 .100000E-02
                     4 VELX   abcd  A    1 10:001:00000 m/y  2 -.100000000000000E-01 .100000E-03
                     5 VELY   abcd  A    1 10:001:00000 m/y  2 0.200000000000000E-01 .100000E-03
                     6 VELZ   abcd  A    1 10:001:00000 m/y  2 0.500000000000000E-02 .100000E-03
                     7 STAX   abcd  A    2 10:001:00000 m    2 0.400000015000000E+07 .100000E-02
                     8 STAY   abcd  A    2 10:001:00000 m    2 -.300000250000000E+06 .100000E-02
                     9 STAZ   abcd  A    2 10:001:00000 m    2 0.495000035000000E+07 .100000E-02
                    10 VELX   abcd  A    2 10:001:00000 m/y  2 -.110000000000000E-01 .100000E-03
                    11 VELY   abcd  A    2 10:001:00000 m/y  2 0.210000000000000E-01 .100000E-03
                    12 VELZ   abcd  A    2 10:001:00000 m/y  2 0.600000000000000E-02 .100000E-03
                    13 XPO    ---- --    1 10:001:00000 mas  2 0.100000000000000E+03 .100000E-01
                -SOLUTION/ESTIMATE
                %=ENDSNX
                """;
    }

    @Override
    protected boolean showsCut(String start) {
        return true;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        Map<String, Double> values = new HashMap<>();
        for (StationCoordinate coordinate : read(source)) {
            values.put(
                    coordinate.toString(),
                    coordinate.position().norm() + coordinate.velocity().norm());
        }
        return values;
    }

    private List<StationCoordinate> read(Source source) {
        return CoordinateReader.read(source, warnings::add);
    }

    @Test
    void readsEachSolutionWithItsSpanAndVelocity() {
        List<StationCoordinate> both = read(source(sample()));
        assertEquals(2, both.size());
        StationCoordinate first = both.get(0);
        Epoch change = Epoch.of(2010, 1, 1, 0, 0, 0);
        assertEquals("ABCD IGb14", first.station() + " " + first.frame());
        assertEquals(new Vector3(4_000_000.1, -300_000.2, 4_950_000.3), first.position());
        assertEquals(-300_000.12, first.at(Epoch.of(2014, 1, 1, 0, 0, 0)).y(), 1e-8);
        assertEquals(Optional.of(Epoch.of(1998, 1, 1, 0, 0, 0)), first.from());
        assertEquals(Optional.of(change), first.until());
        assertEquals(Optional.of(change), both.get(1).from());
        assertEquals(Optional.empty(), both.get(1).until());
    }

    @Test
    void needsNeitherTheMatricesNorAnOrderOfBlocks() {
        String epochs = sample().substring(sample().indexOf("+SOLUTION/EPOCHS"), sample().indexOf("+SOLUTION/APRIORI"));
        String without = sample().replace(epochs, "");
        assertEquals(read(source(sample())), read(source(without.replace("%=END", epochs + "%=END"))));
        String endless = "+SOLUTION/MATRIX_ESTIMATE L COVA\n" + "x".repeat(100_000);
        assertEquals(2, read(source(without.replace("%=ENDSNX", endless))).size());
        assertEquals(List.of(), warnings);
    }

    @Test
    void hasNoUseForAPrioriValues() {
        Source apriori = edited("ESTIMATE", "APRIORI");
        assertTrue(Recognizer.recognize(apriori) instanceof FileInfo.Unused);
        assertRefused(apriori, 27, "no estimated station coordinates");
    }

    @Test
    void refusesWhatWouldBeAWrongValue() {
        assertRefused(edited("     2 STAY", "*    2 STAY"), 13, "lacks STAY");
        assertRefused(edited("    12 VELZ", "*   12 VELZ"), 19, "lacks VELZ");
        assertRefused(edited("2 STAY", "2 STAX"), 14, "twice");
        assertRefused(edited("-.100000000000000E-01", "-.100000000000000E+09"), 16, "impossibly large");
        assertRefused(edited("m/y ", "mm/y"), 16, "unit");
        assertRefused(edited("STAY   abcd  A    1 10", "STAY   abcd  A    1 11"), 14, "another epoch");
        assertRefused(edited("10:001:00000 m", "00:000:00000 m"), 13, "lacks the epoch");
        assertRefused(edited(" -.300000200000000E+06", "-0.300000200000000E+06"), 14, "shifted");
        assertRefused(edited("-.300000200000000E+06", "                  NaN"), 14, "STAY of ABCD is not a number");
    }

    @ParameterizedTest
    @CsvSource({
        "formats/sinex/F1_231600.SNX, BRUX, IGS20, 4027881.33401966, 2023-06-09T12:00:00",
        "formats/sinex/igs20P2131_wocov.snx.gz, AB09, '', -2583614.90947259, 2020-11-11T12:00:00",
        "cases/brus-cagz-2011/reference/igs11P1657.ssc.gz, ABMF, '', 2919785.71965356, 2011-10-13T11:59:53"
    })
    void givesThePrintedValues(String path, String station, String frame, double x, LocalDateTime epoch) {
        StationCoordinate first = read(shared(path)).get(0);
        assertEquals(List.of(station, frame), List.of(first.station(), first.frame()));
        assertEquals(x, first.position().x());
        assertEquals(Optional.of(Epoch.of(epoch)), first.epoch());
    }

    /** Orekit refuses antennas whose phase centres the file does not list. */
    private static Source withoutAntennas(Path file) {
        var text = new StringBuilder();
        try (Lines lines = Lines.open(Source.of(file))) {
            boolean antennas = false;
            while (lines.next()) {
                antennas &= lines.at(0) != '-';
                text.append(antennas ? "*" : "").append(lines.line()).append('\n');
                antennas |= lines.has(0, "+SITE/ANTENNA");
            }
        }
        return source(text.toString());
    }

    @Test
    void agreesWithOrekitOnEveryRealFile() throws IOException {
        for (Path file : sharedFiles("\\.(snx|ssc)", "formats", "cases")) {
            var peer = new SinexParser(OrekitPeer.SCALES)
                    .parse(OrekitPeer.data(withoutAntennas(file)))
                    .getStations();
            Map<String, Vector3> expected = new TreeMap<>();
            peer.forEach((code, station) -> {
                var position = station.getPosition();
                if (position != null) {
                    expected.put(code, new Vector3(position.getX(), position.getY(), position.getZ()));
                }
            });
            Map<String, Vector3> actual = new TreeMap<>();
            for (StationCoordinate coordinate : read(Source.of(file))) {
                actual.put(coordinate.station(), coordinate.position());
                assertTrue(coordinate.from().isPresent() && coordinate.until().isPresent());
            }
            assertEquals(expected, actual, file.toString());
        }
        assertEquals(List.of(), warnings);
    }
}
