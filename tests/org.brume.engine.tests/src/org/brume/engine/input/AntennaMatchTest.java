package org.brume.engine.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Notes;
import org.brume.core.product.AntennaCatalogue;
import org.brume.formats.antex.AntexReader;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntennaMatchTest {
    /** In GPS week 2318. */
    private static final LocalDate DAY = LocalDate.of(2024, 6, 10);

    private final Notes notes = new Notes();

    @ParameterizedTest
    @CsvSource({
        "IGS08_1648, IGS20, such as igs20.atx",
        "IGS20_2417, IGb14, such as igs14.atx",
        "IGS05_1525, IGb08, such as igs08.atx",
        "IGS14_2300, IGc20, such as igs20.atx",
        "IGS20, ITR14, such as igs14.atx",
        "IGS20_2265, IGS20, 'of 2023-06-04, more than a year'"
    })
    void warnsOnceOfAnotherFamilyOrAnOldRelease(String release, String frame, String part) {
        match(frame).check("a.atx", catalogue("G01", release));
        assertEquals(1, notes.warnings().size());
        assertTrue(notes.warnings().toString().contains(part), notes.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource({"IGS20_2266, IGb20", "IGS20_2417, IGc20", "IGS14_2300, WGS84", "IGSR3_2135, IGS14", "'', IGS20"})
    void staysQuietWhereNamesAgreeOrTellNothing(String release, String frame) {
        match(frame).check("a.atx", catalogue("G01", release));
        assertEquals(List.of(), notes.warnings());
    }

    @Test
    void onlyEntriesInUseCount() {
        AntennaMatch match = match("IGS20");
        match.check("own.atx", catalogue("G01", ""));
        match.check("hidden.atx", catalogue("G01", "IGS08_1648"));
        match.check("other.atx", catalogue("R01", "IGS08_1648"));
        assertEquals(List.of(), notes.warnings());
        match.check("filling.atx", catalogue("G02", "IGS08_1648"));
        assertTrue(notes.warnings().get(0).cause().contains("filling.atx"));
    }

    private AntennaMatch match(String frame) {
        return new AntennaMatch(DAY, frame, List.of(Satellite.of("G01"), Satellite.of("G02")), notes);
    }

    private AntennaCatalogue catalogue(String satellite, String release) {
        String text = line("     1.4            M", "ANTEX VERSION / SYST")
                + line("A", "PCV TYPE / REFANT")
                + line("", "END OF HEADER")
                + line("", "START OF ANTENNA")
                + line("BLOCK IIF           " + satellite, "TYPE / SERIAL NO")
                + (release.isEmpty() ? "" : line(release, "SINEX CODE"))
                + line("", "END OF ANTENNA");
        return AntexReader.read(Source.of("a.atx", text.getBytes(StandardCharsets.US_ASCII)), notes::warn);
    }

    private static String line(String content, String label) {
        return String.format(Locale.ROOT, "%-60s%s\n", content, label);
    }
}
