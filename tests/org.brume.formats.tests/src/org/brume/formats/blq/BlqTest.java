package org.brume.formats.blq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.product.OceanLoading;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;

class BlqTest extends ReaderContract {
    private static final String ROWS = """
              .01001 .00202 .00303 .00404 .00505 .00606 .00707 .00808 .00909 .00010 .00011
              .00101 .00102 .00103 .00104 .00105 .00106 .00107 .00108 .00109 .00110 .00111
              .00201 .00202 .00203 .00204 .00205 .00206 .00207 .00208 .00209 .00210 .00211
               -90.0 -102.5   13.0   14.0   15.0   16.0   17.0   18.0   19.0   20.0   21.5
                31.0   32.0   33.0   34.0   35.0   36.0   37.0   38.0   39.0   40.0   41.5
                51.0   52.0   53.0   54.0   55.0   56.0   57.0   58.0   59.0   60.0 -171.5
            """;

    @Override
    protected String sample() {
        return """
                $$ COLUMN ORDER:  M2  S2  N2  K2  K1  O1  P1  Q1  MF  MM SSA
                $$ END HEADER
                  Some Place
                $$ Some Place,                RADI TANG  lon/lat:  270.0000  -45.0000  123.500
                """ + ROWS + "$$\n  0759\n" + ROWS;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        Map<String, Double> values = new HashMap<>();
        for (OceanLoading station : read(source)) {
            station.position().ifPresent(position -> values.put(station.name() + position, 1.0));
            for (int i = 0; i < 33; i++) {
                values.put(station.name() + " amplitude " + i, station.amplitudes()[i / 11][i % 11]);
                values.put(station.name() + " phase " + i, station.phaseLags()[i / 11][i % 11]);
            }
        }
        return values;
    }

    @Override
    protected boolean showsCut(String start) {
        return start.contains("\n  0");
    }

    private List<OceanLoading> read(Source source) {
        return BlqReader.read(source, warnings::add);
    }

    @Test
    void readsNamesPositionsAndUnits() {
        List<OceanLoading> stations = read(source(sample()));
        assertEquals(
                List.of("Some Place", "0759"),
                stations.stream().map(OceanLoading::name).toList());
        assertEquals(
                Optional.of(new Geodetic(-Math.PI / 4, -Math.PI / 2, 123.5)),
                stations.get(0).position());
        assertEquals(Optional.empty(), stations.get(1).position());
        assertEquals(0.00211, stations.get(0).amplitudes()[2][10]);
        assertEquals(-Math.PI / 2, stations.get(0).phaseLags()[0][0]);
    }

    @Test
    void readsTextPastedFromAnEmail() {
        Map<String, Double> expected = values(source(sample()));
        for (String pasted : List.of(
                "Dear user,\nhere is your table.\n" + sample() + "$$ END TABLE\nErrors:\nWarnings:\n",
                sample().replaceAll("(?m)^", "> > "),
                sample().replaceAll("(?m)^ +", "").replaceAll(" +", " "),
                sample().replaceAll("  +", "\t"),
                sample().replace("  ", "\u00a0 "))) {
            assertEquals(new FileInfo.LoadingInfo(), Recognizer.recognize(source(pasted)), pasted);
            assertEquals(expected, values(source(pasted)), pasted);
            assertEquals(List.of(), warnings);
        }
    }

    @Test
    void aDamagedPasteReachesTheReaderButOtherTablesDoNot() {
        String wrapped =
                "Hello,\n" + sample().replace(" .00011\n", "\n.00011\n").replaceAll("(?m)^", "> ");
        assertEquals(new FileInfo.LoadingInfo(), Recognizer.recognize(source(wrapped)));
        assertRefused(source(wrapped), 6, "mail program has wrapped");
        assertTrue(BlqReader.recognizes(source("Hello,\n> SITE\n" + ROWS.replaceAll("(?m)^", "> "))));
        assertFalse(
                BlqReader.recognizes(source("On ocean loading\nresults\n" + ("12.5 ".repeat(11) + "\n").repeat(9))));
    }

    @Test
    void refusesWhatItCannotTrust() {
        assertRefused(edited(" .00011\n", "\n.00011\n"), 5, "mail program has wrapped");
        assertRefused(edited(".01001", "NaN"), 5, "not a number");
        assertRefused(edited("-171.5", "NaN"), 10, "not a number");
        assertRefused(edited("-45.0000", "NaN"), 4, "latitude is not a number");
        assertRefused(edited(".01001", "10.01"), 5, "no amplitude in metres");
        assertRefused(source(sample().replaceFirst("  .00101.*\n", "")), 7, "no amplitude in metres");
        assertRefused(source(sample().replaceFirst("    51.0.*\n", "")), 11, "six such rows");
        assertRefused(edited("  0759\n", ""), 12, "no station name");
        assertRefused(edited("M2  S2", "S2  M2"), 1, "not the tides");
    }

    @Test
    void warnsOfAnEntryWithoutCoefficients() {
        assertEquals(
                1, read(source(sample().replaceFirst(Pattern.quote(ROWS), ""))).size());
        assertWarnedOnce("\"Some Place\"");
    }

    @Test
    void takesNoShortenedNumberEvenIfAnEditorEndedTheLine() {
        assertEquals(
                1,
                read(source(sample().substring(0, sample().length() - 4) + "\n"))
                        .size());
        assertWarnedOnce("truncated");
    }

    @Test
    void readsEveryRealFile() throws IOException {
        Set<Integer> counts = new TreeSet<>();
        for (Path file : sharedFiles("\\.blq", "formats", "cases")) {
            List<OceanLoading> stations = read(Source.of(file));
            assertTrue(stations.stream().allMatch(station -> station.position().isPresent()));
            counts.add(stations.size());
        }
        assertTrue(counts.containsAll(Set.of(2, 4, 357, 471, 1231)), counts.toString());
        assertEquals(List.of(), warnings);
        OceanLoading onsala = read(shared("formats/blq/hardisp.blq")).get(0);
        assertEquals("ONSALA", onsala.name());
        assertEquals(57.3958, Math.toDegrees(onsala.position().orElseThrow().latitude()), 1e-12);
        assertEquals(0.00144, onsala.amplitudes()[1][0]);
        assertEquals(5.2, Math.toDegrees(onsala.phaseLags()[2][10]), 1e-12);
    }

    @Test
    void writesWhatItReadsInTheColumnsOfTheService() throws IOException {
        String text = written(stream -> BlqWriter.write(read(source(sample())), List.of("a copy"), stream));
        assertTrue(text.contains("  0759\n" + ROWS), text);
        assertEquals(values(source(sample())), values(source(text)));
    }
}
