package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.brume.core.geodesy.Site;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.problem.Problem;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.Clocks;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherRecords;
import org.brume.formats.FileInfo;
import org.brume.formats.Recognizer;
import org.brume.formats.antex.AntexReader;
import org.brume.formats.bias.BiasReader;
import org.brume.formats.blq.BlqReader;
import org.brume.formats.clock.ClockReader;
import org.brume.formats.erp.ErpReader;
import org.brume.formats.meteo.MeteoReader;
import org.brume.formats.observation.ObservationReader;
import org.brume.formats.sp3.Sp3Reader;
import org.brume.formats.text.Source;
import org.brume.meteo.Berg;
import org.brume.troposphere.Saastamoinen;
import org.junit.jupiter.api.Test;

class FilesTest {
    private static final Campaign TYPICAL = Campaigns.TYPICAL;
    private static final Set<GnssSystem> GPS = Set.of(GnssSystem.GPS);

    @Test
    void everyHeaderSaysSimulated() throws IOException {
        for (String path : TYPICAL.files().keySet()) {
            assertTrue(
                    TYPICAL.text(path).lines().limit(22).anyMatch(line -> line.contains("Simulated by Brume")), path);
        }
    }

    @Test
    void everyInputIsRecognisedAndReadWithoutAWarning() {
        Map<String, Integer> kinds = new TreeMap<>();
        for (String path : TYPICAL.files().keySet()) {
            if (!path.startsWith("truth/")) {
                FileInfo info = Recognizer.recognize(TYPICAL.source(path));
                assertTrue(recordCount(info, TYPICAL.source(path)) > 0, path);
                kinds.merge(info.getClass().getSimpleName(), 1, Integer::sum);
            }
        }
        assertEquals(
                Map.of(
                        "ObservationInfo",
                        4,
                        "WeatherInfo",
                        4,
                        "OrbitInfo",
                        4,
                        "ClockInfo",
                        2,
                        "RotationInfo",
                        2,
                        "BiasInfo",
                        2,
                        "AntennaInfo",
                        1,
                        "LoadingInfo",
                        1),
                kinds);
    }

    private static int recordCount(FileInfo info, Source source) {
        Consumer<Problem> refuse = Campaign::refuse;
        return switch (info.getClass().getSimpleName()) {
            case "ObservationInfo" ->
                ObservationReader.read(source, GPS, refuse).observations().times().length;
            case "WeatherInfo" -> MeteoReader.read(source, refuse).times().length;
            case "OrbitInfo" -> Sp3Reader.read(source, GPS, refuse).times().length;
            case "ClockInfo" -> ClockReader.read(source, GPS, refuse).times().length;
            case "RotationInfo" -> ErpReader.read(source, refuse).times().length;
            case "AntennaInfo" -> AntexReader.read(source, refuse).receiverIds().size();
            case "BiasInfo" -> BiasReader.read(source, GPS, refuse).entries().size();
            case "LoadingInfo" -> BlqReader.read(source, refuse).size();
            default -> 0;
        };
    }

    @Test
    void clocksAgreeWithThoseOfTheOrbits() {
        Clocks dense = ClockReader.read(TYPICAL.source("20241540000_01D_30S_CLK"), GPS, Campaign::refuse);
        Clocks sparse = Sp3Reader.read(TYPICAL.source("20241540000_01D_15M_ORB"), GPS, Campaign::refuse)
                .clocks();
        assertEquals(31, sparse.offsets().size());
        sparse.offsets().forEach((satellite, offsets) -> {
            for (int i = 0; i < offsets.length; i++) {
                assertEquals(dense.offsets().get(satellite)[30 * i], offsets[i], 1e-12);
            }
        });
    }

    @Test
    void theAntennasOfTheObservationsAreCalibrated() {
        AntennaCatalogue antennas = AntexReader.read(TYPICAL.source(".atx"), Campaign::refuse);
        for (String station : List.of("SM0100XXX", "SM0200XXX")) {
            Observations observations = TYPICAL.observations(station + "_U_2024153");
            assertEquals(station, observations.marker().station());
            assertTrue(antennas.receiver(observations.setups().get(0).antenna()).isPresent());
            for (Track track : observations.tracks()) {
                assertTrue(antennas.satellite(
                                track.satellite(), new Epoch(observations.times()[0]))
                        .isPresent());
            }
        }
    }

    @Test
    void eachObservationHasARowOfTruth() throws IOException {
        int observed = TYPICAL.observations("SM0100XXX_U_2024154").tracks().stream()
                .mapToInt(track -> track.epochs().length)
                .sum();
        assertEquals(observed, TYPICAL.rows("SM0100XXX.2024-154.slants").size());
    }

    @Test
    void theBarometerGivesTheTrueHydrostaticDelay() throws IOException {
        Site site = World.of(Scenario.typical(7, 1, 1)).stations().get(0).site();
        WeatherRecords weather = MeteoReader.read(TYPICAL.source("meteo/SM0100XXX_U_2024153"), Campaign::refuse);
        double depth =
                site.position().ellipsoidalHeight() - weather.barometerHeight().orElseThrow();
        List<String[]> truth = TYPICAL.rows("SM0100XXX.zenith.csv");
        for (int i = 0; i < weather.times().length; i++) {
            double delay = Saastamoinen.hydrostaticDelay(Berg.pressure(weather.pressure()[i], depth), site);
            assertEquals(Double.parseDouble(truth.get(i)[2]), delay, 1.2e-3);
        }
    }
}
