package org.brume.formats.bias;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.Problem;
import org.brume.core.product.Bias;
import org.brume.core.product.Biases;
import org.brume.core.time.Epoch;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.table.OrekitPeer;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.files.sinex.SinexBias;
import org.orekit.files.sinex.SinexBiasParser;
import org.orekit.gnss.PredefinedObservationType;
import org.orekit.gnss.SatInSystem;

class RealBiasesTest {
    private static final double NS = 0.299792458;
    private static final String WUHAN = "cases/sio-2024-328/products/WUM0MGXRAP_20243280000_01D_01D_OSB.BIA.gz";

    private static Biases read(Source source) {
        List<Problem> warnings = new ArrayList<>();
        Biases biases = BiasReader.read(source, EnumSet.allOf(GnssSystem.class), warnings::add);
        assertEquals(List.of(), warnings);
        return biases;
    }

    @ParameterizedTest
    @CsvSource({
        "formats/bias/COD0OPSFIN_20261330000_01D_01D_OSB.BIA.gz, true, 2026-05-13, G01 C1C, -6.0355",
        "formats/bias/code.bia, true, 2024-08-24, G01 C1C, -6.0527",
        "formats/bias/DLR0MGXFIN_20212740000_03L_01D_DSB_trunc_sat.BSX, false, 2021-10-01, G01 C1C-C1W, -1.0454",
        "formats/bias/P1C11603_RINEX.DCB, false, 2016-03-01, R01 C1P-C1C, -0.102",
        "formats/bias/P1C12011.DCB, false, 2020-11-01, G32 C1W-C1C, 0.889",
        "formats/bias/P1P22011.DCB, false, 2020-11-01, R24 C1P-C2P, 0.794",
        "cases/global-2016-044/products/P1C11602_RINEX.DCB.gz, false, 2016-02-01, G02 C1W-C1C, -1.341",
        "cases/brus-cagz-2011/products/P1C11110.DCB.gz, false, 2011-10-01, G01 C1W-C1C, -0.210",
        "cases/zimm-2015-235/products/P1C11508_RINEX.DCB.gz, false, 2015-08-01, G01 C1W-C1C, 1.417",
        WUHAN + ", true, 2024-11-23, G03 L1W, -0.781656156029622"
    })
    void givesThePrintedValues(String path, boolean centres, LocalDate from, String signal, double nanoseconds) {
        Source source = Source.of(SharedData.path(path));
        Biases biases = read(source);
        Bias first = biases.entries().stream()
                .filter(bias -> Conflicts.signal(bias.satellite(), bias.type(), bias.otherType())
                        .equals(signal))
                .findFirst()
                .orElseThrow();
        assertEquals(nanoseconds * NS, first.value(), 1e-12);
        assertEquals(Epoch.startOf(from), first.from());
        assertEquals(first.from(), ((FileInfo.BiasInfo) Recognizer.recognize(source)).from());
        assertEquals(centres, biases.referToPhaseCentres());
    }

    @ParameterizedTest
    @CsvSource({"formats/bias/code.bia, 341", "formats/bias/DLR0MGXFIN_20212740000_03L_01D_DSB_trunc_sat.BSX, 104"})
    void agreesWithOrekit(String path, int count) {
        Source source = Source.of(SharedData.path(path));
        List<Bias> entries = read(source).entries();
        assertEquals(count, entries.size());
        assertOrekitFinds(entries, source);
    }

    @Test
    void orekitReadsWhatIsWritten() throws IOException {
        Biases biases = read(Source.of(SharedData.path("formats/bias/code.bia")));
        var bytes = new ByteArrayOutputStream();
        BiasWriter.write(biases, List.of("A copy"), bytes);
        assertOrekitFinds(biases.entries(), Source.of("copy", bytes.toByteArray()));
    }

    private static void assertOrekitFinds(List<Bias> entries, Source source) {
        SinexBias peer = new SinexBiasParser(OrekitPeer.SCALES, SinexBiasParser::defaultTypeBuilder)
                .parse(OrekitPeer.data(source));
        for (Bias bias : entries) {
            var satellite = new SatInSystem(bias.satellite().toString());
            var type = PredefinedObservationType.valueOf(bias.type());
            var date = OrekitPeer.date(bias.from().plusSeconds(3600));
            double expected = bias.otherType().isEmpty()
                    ? peer.getSatellitesOsb().get(satellite).getOsb().getBias(type, date)
                    : peer.getSatellitesDsb()
                            .get(satellite)
                            .getDsb()
                            .getBias(type, PredefinedObservationType.valueOf(bias.otherType()), date);
            assertEquals(expected, bias.value(), 1e-9, bias.toString());
        }
    }
}
