package org.brume.formats.antex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.ReceiverAntenna;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;
import org.brume.formats.table.OrekitPeer;
import org.brume.formats.text.Source;
import org.brume.testing.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.gnss.PredefinedGnssSignal;
import org.orekit.gnss.SatInSystem;
import org.orekit.gnss.antenna.Antenna;
import org.orekit.gnss.antenna.AntexLoader;
import org.orekit.gnss.antenna.FrequencyPattern;

/** Compares the reader and the writer with Orekit's reader. */
class AntexPeerTest {
    static List<Satellite> satellites() {
        return Arrays.stream(GnssSystem.values())
                .flatMap(system -> IntStream.rangeClosed(1, 63).mapToObj(number -> new Satellite(system, number)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "formats/antex/igs14-small.atx, 2017",
        "cases/brus-cagz-2011/products/igs08_1648.atx.gz, 2011",
        "cases/esbc-2020-177/products/igs14_assembled.atx.gz, 2020"
    })
    void agreesWithOrekitBeforeAndAfterWriting(String file, int year) throws IOException {
        Source source = Source.of(SharedData.path(file));
        Epoch time = Epoch.of(year, 6, 25, 0, 0, 0);
        AntennaCatalogue catalogue = AntexReader.read(source, warning -> {});
        List<SatelliteAntenna> satellites = satellites().stream()
                .filter(satellite -> "GRE".indexOf(satellite.system().letter()) >= 0)
                .flatMap(satellite -> catalogue.satellite(satellite, time).stream())
                .toList();
        List<ReceiverAntenna> receivers = catalogue.receiverIds().stream()
                .map(id -> catalogue.receiver(id).orElseThrow())
                .toList();
        assertFalse(satellites.isEmpty());
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        AntexWriter.write(satellites, time, receivers, List.of(), copy);

        for (Source text : List.of(source, Source.of("copy.atx", copy.toByteArray()))) {
            AntexLoader peer = new AntexLoader(OrekitPeer.data(text), OrekitPeer.SCALES.getGPS());
            assertEquals(peer.getReceiversAntennas().size(), receivers.size());
            for (int i = 0; i < receivers.size(); i++) {
                assertSamePatterns(
                        peer.getReceiversAntennas().get(i), receivers.get(i).patterns(), true);
            }
            for (SatelliteAntenna antenna : satellites) {
                var tenures = peer.findSatelliteAntenna(
                        new SatInSystem(antenna.satellite().toString()));
                assertSamePatterns(tenures.get(OrekitPeer.date(time.plusSeconds(1))), antenna.patterns(), false);
            }
        }
    }

    private static void assertSamePatterns(Antenna peer, Map<Band, PhasePattern> patterns, boolean receiver) {
        assertEquals(peer.getRadioWaves().size(), patterns.size());
        Random random = new Random(1);
        patterns.forEach((band, pattern) -> {
            FrequencyPattern expected = peer.getPattern(PredefinedGnssSignal.valueOf(band.toString()));
            // Orekit keeps the file's order, north first, and counts azimuths from east to north.
            Vector3 own = pattern.offset();
            Vector3 offset = receiver ? new Vector3(own.y(), own.x(), own.z()) : own;
            assertArrayEquals(
                    expected.getEccentricities().toArray(),
                    new double[] {offset.x(), offset.y(), offset.z()},
                    1e-12,
                    peer.getType());
            for (int i = 0; i < 20; i++) {
                double azimuth = 2 * Math.PI * random.nextDouble();
                double angle = pattern.lastAngle() * random.nextDouble();
                assertEquals(
                        expected.getPhaseCenterVariationFunction().value(angle, Math.PI / 2 - azimuth),
                        pattern.variation(azimuth, angle),
                        1e-12,
                        peer.getType());
            }
        });
    }
}
