package org.brume.formats.antex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;
import org.brume.formats.table.ReaderContract;
import org.brume.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntexTest extends ReaderContract {
    private static final Satellite G01 = Satellite.of("G01");
    private static final Band L1 = new Band(GnssSystem.GPS, 1);
    private static final AntennaId INDIVIDUAL = new AntennaId("TEST ANT", "DOME", "G12");
    private static final AntennaId MEAN = new AntennaId("TEST ANT", "NONE", "");
    private static final Epoch EARLY = Epoch.of(2005, 1, 1, 0, 0, 0);

    @Override
    protected String sample() {
        return """
                     1.4            M                                       ANTEX VERSION / SYST
                A                                                           PCV TYPE / REFANT
                                                                            END OF HEADER
                                                                            START OF ANTENNA
                BLOCK IIA           G01                 G032      1992-079A TYPE / SERIAL NO
                     0.0                                                    DAZI
                     0.0  14.0   7.0                                        ZEN1 / ZEN2 / DZEN
                  2000     1     1     0     0    0.0000000                 VALID FROM
                  2008    10    16    23    59   59.9999999                 VALID UNTIL
                   G01                                                      START OF FREQUENCY
                    279.00     -3.00   2319.50                              NORTH / EAST / UP
                   NOAZI   -0.80    1.30   -0.90
                   G01                                                      END OF FREQUENCY
                                                                            END OF ANTENNA
                                                                            START OF ANTENNA
                TEST ANT        DOMEG12                                     TYPE / SERIAL NO
                   180.0                                                    DAZI
                     0.0  90.0  45.0                                        ZEN1 / ZEN2 / DZEN
                   G01                                                      START OF FREQUENCY
                      1.00      2.00     90.00                              NORTH / EAST / UP
                   NOAZI    0.00    2.00    5.00
                     0.0    0.00    1.00    4.00
                   180.0    0.00    3.00    6.00
                   360.0    0.00    1.00    4.00
                   G01                                                      END OF FREQUENCY
                   G01                                                      START OF FREQ RMS
                      0.10      0.10      0.10                              NORTH / EAST / UP
                   NOAZI    0.11    0.12    0.13
                   G01                                                      END OF FREQ RMS
                                                                            END OF ANTENNA
                                                                            START OF ANTENNA
                TEST ANT                                                    TYPE / SERIAL NO
                     0.0                                                    DAZI
                     0.0  80.0  40.0                                        ZEN1 / ZEN2 / DZEN
                   G01                                                      START OF FREQUENCY
                      0.50     -0.50     88.00                              NORTH / EAST / UP
                   NOAZI    0.00   -7.00    7.50
                   G01                                                      END OF FREQUENCY
                                                                            END OF ANTENNA
                """;
    }

    @Override
    protected Map<String, Double> values(Source source) {
        AntennaCatalogue catalogue = read(source);
        Map<String, Double> values = new HashMap<>();
        catalogue.satellite(G01, EARLY).ifPresent(antenna -> name(values, antenna.vehicle(), antenna.patterns()));
        for (AntennaId id : catalogue.receiverIds()) {
            name(values, id + id.serial(), catalogue.receiver(id).orElseThrow().patterns());
        }
        return values;
    }

    private static void name(Map<String, Double> values, String antenna, Map<Band, PhasePattern> patterns) {
        patterns.forEach((band, pattern) -> {
            Vector3 offset = pattern.offset();
            double[] numbers = DoubleStream.concat(
                            DoubleStream.of(
                                    offset.x(), offset.y(), offset.z(), pattern.firstAngle(), pattern.angleStep()),
                            Arrays.stream(pattern.variations()).flatMapToDouble(Arrays::stream))
                    .toArray();
            for (int i = 0; i < numbers.length; i++) {
                values.put(antenna + " " + band + " " + i, numbers[i]);
            }
        });
    }

    @Override
    protected boolean showsCut(String start) {
        return !start.endsWith("END OF ANTENNA\n") && !start.endsWith("END OF ANTENNA");
    }

    private AntennaCatalogue read(Source source) {
        return AntexReader.read(source, warnings::add);
    }

    @Test
    void swapsNorthAndEastForReceiversOnly() {
        AntennaCatalogue catalogue = read(source(sample()));
        assertEquals(
                new Vector3(0.279, -0.003, 2.3195),
                catalogue.satellite(G01, EARLY).orElseThrow().patterns().get(L1).offset());
        PhasePattern pattern =
                catalogue.receiver(INDIVIDUAL).orElseThrow().patterns().get(L1);
        assertEquals(new Vector3(0.002, 0.001, 0.09), pattern.offset());
        assertEquals(0.003, pattern.variation(Math.PI, Math.PI / 4), 1e-15);
    }

    @Test
    void findsReceiversByTheirWholeId() {
        AntennaCatalogue catalogue = read(source(sample()));
        assertEquals(List.of(INDIVIDUAL, MEAN), catalogue.receiverIds());
        assertEquals(Optional.empty(), catalogue.receiver(new AntennaId("TEST ANT", "DOME", "")));
        assertEquals(Optional.empty(), catalogue.satellite(Satellite.of("G12"), EARLY));
    }

    @ParameterizedTest
    @CsvSource({
        "1992-11-21T23:59:59, ''",
        "1992-11-22T00:00:00, G032",
        "2008-10-16T23:59:59, G032",
        "2008-10-17T00:00:00, ''",
        "2008-10-23T00:00:00, G037",
        "2024-01-01T00:00:00, G063"
    })
    void picksTheVehicleOfTheTime(LocalDateTime time, String vehicle) {
        AntennaCatalogue catalogue = read(shared("formats/antex/igs14-small.atx"));
        assertEquals(
                vehicle,
                catalogue
                        .satellite(G01, Epoch.of(time))
                        .map(SatelliteAntenna::vehicle)
                        .orElse(""));
    }

    @Test
    void readsJoinedFilesAndPrefersTheLaterPeriodButTheFirstReceiver() {
        String second = sample().replace("G032", "G099")
                .replace("  2000  ", "  2004  ")
                .replace("DOME", "SCIS")
                .replace("88.00", "99.00");
        AntennaCatalogue catalogue = read(source(sample() + second));
        assertWarnedOnce("second entry of TEST ANT NONE");
        assertEquals("G099", catalogue.satellite(G01, EARLY).orElseThrow().vehicle());
        assertEquals(
                0.088,
                catalogue
                        .receiver(MEAN)
                        .orElseThrow()
                        .patterns()
                        .get(L1)
                        .offset()
                        .z());
        assertRefused(source(sample() + second.replace("\nA ", "\nR ")), 41, "relative");
    }

    @Test
    void raisesAFaultInAnEntryWithItsLineWhenThatIsAskedFor() {
        Source source = edited("-7.00", "  NaN");
        assertTrue(read(source).receiver(INDIVIDUAL).isPresent());
        assertRefused(source, 37, "not a number");
        assertRefused(source(sample().replace("-7.00", "  NaN").replace("\n", "\r\n\r\n")), 73, "not a number");
    }

    @Test
    void refusesWhatItCannotTrust() {
        assertRefused(edited("     1.4", "     2.0"), 1, "version 2.0");
        assertRefused(edited("PCV TYPE / REFANT", "COMMENT"), 3, "PCV TYPE");
        assertRefused(edited("    3.00    6.00", "    3.00"), 23, "2 variations instead of 3");
        assertRefused(edited("   180.0    0.00    3.00    6.00\n", ""), 23, "azimuth 180.0");
        assertRefused(edited("  45.0", "  40.0"), 18, "do not divide");
        assertRefused(edited(" VALID UNTIL", "  VALID UNTIL"), 9, "no label");
        assertRefused(shared("formats/antex/igs_01.atx.gz"), 2, "Use the absolute calibrations");
    }

    @Test
    void leavesOutAnEntryWithoutItsEnd() {
        AntennaCatalogue catalogue = read(source(sample().replaceFirst(" +END OF ANTENNA\n", "")));
        assertWarnedOnce("truncated");
        assertEquals(Optional.empty(), catalogue.satellite(G01, EARLY));
        assertEquals(List.of(INDIVIDUAL, MEAN), catalogue.receiverIds());
    }

    @Test
    void decodesAnEntryOnceForAllThreads() {
        AntennaCatalogue catalogue = read(source(sample()));
        var decoded = IntStream.range(0, 64)
                .parallel()
                .mapToObj(i -> catalogue.receiver(MEAN).orElseThrow().patterns())
                .toList();
        assertTrue(decoded.stream().allMatch(patterns -> patterns == decoded.get(0)));
    }

    @Test
    void mendsTheShiftedRadomeOfAChamberCalibration() {
        AntennaCatalogue catalogue = read(shared("formats/antex/ROULAR25.24__LEIT_2020_09_24.atx"));
        assertWarnedOnce("one column too far right");
        PhasePattern pattern = catalogue
                .receiver(new AntennaId("ROULAR25.R4", "LEIT", "727246"))
                .orElseThrow()
                .patterns()
                .get(L1);
        assertEquals(
                0,
                pattern.offset().minus(new Vector3(0.00004, -0.00088, 0.15498)).norm(),
                1e-15);
        assertEquals(-0.00088, pattern.variation(Math.toRadians(5), Math.toRadians(5)), 1e-15);
    }

    @Test
    void writesWhatItReads() throws IOException {
        AntennaCatalogue catalogue = read(source(sample()));
        String text = written(stream -> AntexWriter.write(
                List.of(catalogue.satellite(G01, EARLY).orElseThrow()),
                EARLY,
                catalogue.receiverIds().stream()
                        .map(id -> catalogue.receiver(id).orElseThrow())
                        .toList(),
                List.of("a copy"),
                stream));
        assertEquals(values(source(sample())), values(source(text)));
        assertTrue(text.contains("   NOAZI    0.00    2.00    5.00\n"));
        assertEquals(Optional.empty(), read(source(text)).satellite(G01, EARLY.plusSeconds(-1)));
    }

    @Test
    void decodesEveryEntryOfTheRealFiles() throws IOException {
        for (Path file : sharedFiles("^(?!igs_01).*\\.atx", "formats", "cases")) {
            AntennaCatalogue catalogue = read(Source.of(file));
            assertFalse(catalogue.receiverIds().isEmpty());
            for (AntennaId id : catalogue.receiverIds()) {
                assertFalse(catalogue.receiver(id).orElseThrow().patterns().isEmpty());
            }
            for (Satellite satellite : AntexPeerTest.satellites()) {
                for (int year = 1990; year <= 2026; year++) {
                    catalogue
                            .satellite(satellite, Epoch.of(year, 7, 1, 0, 0, 0))
                            .ifPresent(antenna -> assertFalse(antenna.patterns().isEmpty()));
                }
            }
        }
        assertEquals(
                List.of(),
                warnings.stream()
                        .filter(warning -> !warning.file().contains("AR25"))
                        .toList());
    }
}
