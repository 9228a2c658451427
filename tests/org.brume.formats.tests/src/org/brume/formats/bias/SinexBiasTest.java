package org.brume.formats.bias;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Bias;
import org.brume.core.product.Biases;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SinexBiasTest extends ReaderContract {
    private static final double NS = 0.299792458;
    private static final Epoch DAY = Epoch.of(2024, 2, 29, 0, 0, 0);
    private static final String MODEL = " APC_MODEL                               IGS20\n";

    @Override
    protected String sample() {
        return """
                %=BIA 1.00 XYZ 2024:062:00000 IGS 2024:060:00000 2024:060:86400 A 00000007
                +BIAS/DESCRIPTION
                 TIME_SYSTEM                             G
                 APC_MODEL                               IGS20
                -BIAS/DESCRIPTION
                +BIAS/SOLUTION
                *BIAS SVN_ PRN STATION__ OBS1 OBS2 BIAS_START____ BIAS_END______ UNIT __ESTIMATED_VALUE____ _STD_DEV___
                 OSB  G048 G07           C1C       2024:060:00000 2024:061:00000 ns   -.125000000000000E+02 .100000E+00
                 OSB  G048 G07           L2W       2024:060:00000 2024:060:43200 cyc                 0.5000      0.0010
                 DSB  E210 E01           C1C  C5Q  0000:000:00000 0000:000:00000 ns                  2.0000      0.0100
                 OSB  R730 R01           L1C       2024:060:00000 2024:061:00000 ns                  0.2500      0.0100
                 OSB  G    G   ZIMM00CHE C1C       2024:060:00000 2024:061:00000 ns                  7.0000      0.0100
                 OSB  R730 R01 ZIMM00CHE C1P       2024:060:00000 2024:061:00000 ns                  8.0000      0.0100
                 ISB  G    G   ZIMM00CHE C1W  C2W  2024:060:00000 2024:061:00000 ns                  9.0000      0.0100
                -BIAS/SOLUTION
                %=ENDBIA
                """;
    }

    @Override
    protected boolean showsCut(String start) {
        return true;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        Map<String, Double> values = new HashMap<>();
        for (Bias bias : read(source).entries()) {
            values.put(bias.satellite() + bias.type() + bias.otherType() + bias.from() + bias.until(), bias.value());
        }
        return values;
    }

    private Biases read(Source source) {
        return BiasReader.read(source, ALL_SYSTEMS, warnings::add);
    }

    @Test
    void readsTheSatellitesInMetres() {
        Biases biases = read(source(sample()));
        List<Bias> entries = biases.entries();
        assertEquals("XYZ", biases.agency());
        assertEquals(4, entries.size());
        assertEquals(
                new Bias(Satellite.of("G07"), "C1C", "", DAY, DAY.plusSeconds(86_400), -12.5 * NS), entries.get(0));
        assertEquals(0.5 * 0.244210213, entries.get(1).value(), 1e-9);
        assertEquals(
                new Bias(Satellite.of("E01"), "C1C", "C5Q", SinexHeader.OPEN_START, SinexHeader.OPEN_END, 2 * NS),
                entries.get(2));
        assertEquals(
                List.of(entries.get(2)),
                BiasReader.read(source(sample()), Set.of(GnssSystem.GALILEO), warnings::add)
                        .entries());
        assertEquals(
                new FileInfo.BiasInfo("XYZ", DAY, DAY.plusSeconds(86_400)), Recognizer.recognize(source(sample())));
    }

    @ParameterizedTest
    @CsvSource({
        "' APC_MODEL IGS14_2196.ATX', true",
        "'*APC_MODEL IGS14', true",
        "' APC_MODEL NONE', false",
        "' APC_MODEL', false",
        "' SATELLITE_ANTENNA_PCC_APPLIED_TO_MW_LC  YES', true",
        "' SATELLITE_ANTENNA_PCC_APPLIED_TO_MW_LC  NO', false",
        "'* Made without an APC_MODEL line', false"
    })
    void findsHowAntennasAreDeclared(String line, boolean expected) {
        assertEquals(expected, read(edited(MODEL, line + "\n")).referToPhaseCentres());
    }

    @ParameterizedTest
    @CsvSource({"E, 0", "C, 14", "UTC, 18", "R, 18", "TAI, -19"})
    void convertsTheTimeSystem(String code, int seconds) {
        assertEquals(
                DAY.plusSeconds(seconds),
                read(edited("   G\n", "   " + code + "\n")).entries().get(0).from());
    }

    @Test
    void followsASlopeToAMillimetre() {
        List<Bias> steps =
                read(edited("0.2500      0.0100", "0.2500      0.0100 -.100000000000000E-05 .000000E+00"))
                        .entries()
                        .stream()
                        .filter(bias -> bias.type().equals("L1C"))
                        .toList();
        Epoch reached = DAY;
        for (Bias step : steps) {
            assertEquals(reached, step.from());
            reached = step.until();
            for (Epoch time : List.of(step.from(), reached)) {
                assertEquals((0.25 - 1e-6 * (time.secondsSince(DAY) - 43_200)) * NS, step.value(), 0.001);
            }
        }
        assertEquals(DAY.plusSeconds(86_400), reached);
        assertRefused(edited("2.0000      0.0100", "2.0000      0.0100 0.100000000000000E-14"), 10, "open interval");
        assertRefused(edited("0.2500      0.0100", "0.2500      0.0100                   NaN"), 11, "slope of R01 L1C");
    }

    @Test
    void leavesOutWhatIsAmbiguous() {
        assertEquals(
                3,
                values(edited("ns                  0.2500", "cyc                 0.2500"))
                        .size());
        assertWarnedOnce("GLONASS phase biases in cycles");
        assertEquals(
                3,
                values(edited("G    G   ZIMM00CHE C1C", "G048 G07           C1C"))
                        .size());
        assertWarnedOnce("two different biases at one time are left out: G07 C1C");
        assertEquals(4, values(source(sample() + sample())).size());
        assertWarnedOnce("after %=ENDBIA");
    }

    @Test
    void refusesWhatWouldBeAWrongValue() {
        for (String value : List.of("   NaN", "  -Inf", "******", " 1E999", "      ", "999999")) {
            assertRefused(edited("0.2500", value), 11, "the bias of R01 L1C");
        }
        assertRefused(edited("ns   -.125", "ns    -.125"), 8, "shifted");
        assertRefused(edited("ns   -.125", "cyc  -.125"), 8, "the unit \"cyc\" does not fit G07 C1C");
        assertRefused(edited("ns   -.125", "m    -.125"), 8, "the unit \"m\"");
        assertRefused(edited(" OSB  G048", " OSB G048"), 8, "shifted");
        assertRefused(edited("L2W", "P2 "), 9, "no code or phase type");
        assertRefused(edited("2024:060:43200", "2024:059:43200"), 9, "ends before it starts");
        assertRefused(edited("2024:060:43200", "2024:367:43200"), 9, "YYYY:DDD:SSSSS");
        assertRefused(edited("   G\n", "   LOCAL\n"), 3, "time system");
        assertRefused(edited("%=ENDBIA", "+BIAS/DESCRIPTION"), 16, "follows the biases");
        assertRefused(edited("BIA 1.00", "BIA 0.01"), 1, "version");
        assertTrue(Recognizer.recognize(edited("BIA 1.00", "BIA 0.01")) instanceof FileInfo.Unused);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsWhatItWrites(boolean centres) throws IOException {
        var biases = new Biases("SIM", centres, read(source(sample())).entries());
        String text = written(stream -> BiasWriter.write(biases, List.of("A long comment. ".repeat(9)), stream));
        Biases back = read(source(text));
        assertEquals("SIM", back.agency());
        assertEquals(centres, back.referToPhaseCentres());
        Map<String, Double> expected = values(source(sample()));
        Map<String, Double> actual = values(source(text));
        assertEquals(expected.keySet(), actual.keySet());
        expected.forEach((name, value) -> assertEquals(value, actual.get(name), 1e-9));
        assertEquals(List.of(), warnings);
    }
}
