package org.brume.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Track;
import org.brume.core.problem.Notes;
import org.brume.core.product.Bias;
import org.brume.core.product.Biases;
import org.brume.core.product.PhasePattern;
import org.brume.core.time.Epoch;
import org.brume.formats.bias.BiasReader;
import org.brume.ppp.model.FrequencyPair;
import org.brume.ppp.model.RangeTerm;
import org.brume.ppp.model.ReceiverPhaseCentre;
import org.brume.ppp.model.RelativisticClock;
import org.brume.ppp.model.SatelliteClockOffset;
import org.brume.ppp.model.SatellitePhaseCentre;
import org.brume.ppp.model.ShapiroDelay;
import org.brume.ppp.model.Sight;
import org.brume.simulation.air.AirColumn;
import org.brume.simulation.network.AntennaType;
import org.brume.simulation.network.Station;
import org.brume.simulation.receiver.TrueSights;
import org.brume.simulation.space.Day;
import org.brume.simulation.space.Transmitter;
import org.junit.jupiter.api.Test;

/** Takes the published biases and the true ambiguities off observations without errors, as a processor would. */
class BiasesTest {
    private static final Scenario SCENARIO = new Scenario(7, 1, 1, LocalDate.of(2024, 6, 1), 0, 0, 0, 0)
            .withSystems("GRECJ")
            .withCentre(Math.toRadians(35.7), Math.toRadians(139.7))
            .withSession(10, 1);
    private static final Campaign FLAWLESS = Campaign.of(SCENARIO, 2);
    private static final World WORLD = World.of(SCENARIO);
    private static final Biases PUBLISHED = biases(FLAWLESS);

    /** One observation less the satellite's biases and the true ambiguities and wind-up, in m on each carrier. */
    private record Clean(Sight sight, double[] code, double[] phase, double wetDelay) {
        Satellite satellite() {
            return sight.satellite().satellite();
        }
    }

    @Test
    void theReferenceCodesHaveNoIonosphereFreeBias() {
        assertTrue(PUBLISHED.referToPhaseCentres());
        for (Transmitter transmitter : WORLD.constellation().transmitters()) {
            Satellite satellite = transmitter.satellite();
            String first = satellite.system() == GnssSystem.GPS
                    ? "1W"
                    : transmitter.signals().get(0).signal();
            String second = transmitter.signals().get(1).signal();
            assertEquals(
                    0,
                    transmitter.carriers().ionosphereFree(bias(satellite, "C" + first), bias(satellite, "C" + second)),
                    2e-4);
        }
    }

    @Test
    void theIonosphereFreePhasesOfASystemShareOneFraction() throws IOException {
        List<Clean> epoch = firstEpoch();
        assertSharedBySystem(epoch, 0.002, clean -> {
            FrequencyPair pair = clean.sight().carriers();
            return pair.ionosphereFree(clean.phase()[0], clean.phase()[1]) - model(clean);
        });
    }

    @Test
    void theWideLanesOfASystemShareOneFractionOnlyWithoutTheAntennaOffsets() throws IOException {
        // The inter-channel code biases of GLONASS spoil its wide lanes.
        List<Clean> epoch = firstEpoch().stream()
                .filter(clean -> clean.satellite().system() != GnssSystem.GLONASS)
                .toList();
        // The receiver antenna's two phase centres leave a decimetre.
        assertSharedBySystem(epoch, 0.15, clean -> wideLane(clean, true));
        assertThrows(AssertionError.class, () -> assertSharedBySystem(epoch, 0.15, clean -> wideLane(clean, false)));
    }

    @Test
    void theCodesHaveTheReceiverBiasesOfTheTruth() throws IOException {
        Map<String, Double> truth = new HashMap<>(Map.of("G", 0.0));
        for (String[] row : FLAWLESS.rows("biases.csv")) {
            assertTrue(Math.abs(Double.parseDouble(row[4])) >= 3);
            truth.put(row[2].isEmpty() ? row[1] : row[2], Double.parseDouble(row[4]) + Double.parseDouble(row[5]));
        }
        assertEquals(4 + 24, truth.size());
        double[] clocks = firstEpoch().stream()
                .mapToDouble(clean -> {
                    String name = clean.satellite().toString();
                    double bias = truth.get(truth.containsKey(name) ? name : name.substring(0, 1));
                    return clean.sight().carriers().ionosphereFree(clean.code()[0], clean.code()[1])
                            - model(clean)
                            - bias;
                })
                .sorted()
                .toArray();
        assertEquals(clocks[0], clocks[clocks.length - 1], 0.006);
    }

    @Test
    void theTrueAmbiguitiesUndoEverySlipAndGap() throws IOException {
        Map<String, Double> exact = withoutAmbiguities(0);
        Map<String, Double> faulty = withoutAmbiguities(10);
        double[] errors = faulty.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() - exact.get(entry.getKey()))
                .filter(error -> Math.abs(error) > 0.002)
                .toArray();
        // Only gross errors are left, which are rare and not whole cycles.
        assertTrue(faulty.size() > 5000 && errors.length < 15);
        for (double error : errors) {
            assertNotEquals(Math.rint(error), error, 0.002);
        }
    }

    /** Phases in cycles, by satellite, time and type. */
    private static Map<String, Double> withoutAmbiguities(double faults) throws IOException {
        Campaign campaign =
                Campaign.of(new Scenario(7, 1, 1, SCENARIO.firstDay(), 0, 0, 0, faults).withSession(0, 4), 2);
        Observations observations = campaign.observations("SM01");
        List<String[]> stretches = campaign.rows("ambiguities");
        List<String> types = List.of("L1C", "L2W");
        Map<String, Double> phases = new HashMap<>();
        for (Track track : observations.tracks()) {
            for (int row = 0; row < track.epochs().length; row++) {
                Epoch time = new Epoch(observations.times()[track.epochs()[row]]);
                String[] stretch = stretch(stretches, track.satellite(), time);
                for (int i = 0; i < types.size(); i++) {
                    double phase = track.measurements().get(types.get(i)).values()[row];
                    phases.put(track.satellite() + " " + time + types.get(i), phase - Integer.parseInt(stretch[3 + i]));
                }
            }
        }
        return phases;
    }

    @Test
    void anotherSeedPublishesOtherValuesUnderTheSameName() {
        Scenario scenario = Scenario.typical(8, 1, 1).withSystems("GRECJ").withSession(0, 1);
        Campaign other = Campaign.of(scenario, 2);
        assertEquals(FLAWLESS.source(".BIA").name(), other.source(".BIA").name());
        List<Bias> others = biases(other).entries();
        assertEquals(PUBLISHED.entries().size(), others.size());
        for (Bias bias : others) {
            assertNotEquals(bias(bias.satellite(), bias.type()), bias.value());
        }
    }

    @Test
    void withoutBiasFilesTheObservationsStayTheSame() throws IOException {
        Campaign bare = Campaign.of(SCENARIO.withBiasFiles(false), 2);
        assertFalse(bare.files().keySet().stream().anyMatch(path -> path.contains(".BIA")));
        assertEquals(FLAWLESS.text("obs/"), bare.text("obs/"));
    }

    private static void assertSharedBySystem(List<Clean> epoch, double tolerance, ToDoubleFunction<Clean> value) {
        Map<GnssSystem, Double> first = new EnumMap<>(GnssSystem.class);
        for (Clean clean : epoch) {
            double own = value.applyAsDouble(clean);
            assertEquals(
                    first.computeIfAbsent(clean.satellite().system(), system -> own),
                    own,
                    tolerance,
                    clean.satellite().toString());
        }
        assertTrue(first.size() >= 4 && epoch.size() > 20);
    }

    /** Melbourne and Wübbena's combination, m. */
    private static double wideLane(Clean clean, boolean withoutOffsets) {
        FrequencyPair pair = clean.sight().carriers();
        SortedMap<Band, PhasePattern> patterns =
                clean.sight().satellite().antenna().orElseThrow().patterns();
        double first = withoutOffsets ? patterns.get(pair.first()).offset().z() : 0;
        double second = withoutOffsets ? patterns.get(pair.second()).offset().z() : 0;
        double f1 = pair.firstFrequency();
        double f2 = pair.secondFrequency();
        return (f1 * (clean.phase()[0] + first) - f2 * (clean.phase()[1] + second)) / (f1 - f2)
                - (f1 * (clean.code()[0] + first) + f2 * (clean.code()[1] + second)) / (f1 + f2);
    }

    /** The ionosphere-free range without the receiver's clock, m. */
    private static double model(Clean clean) {
        Station station = WORLD.stations().get(0);
        Day day = WORLD.day(0);
        Sight sight = clean.sight();
        AirColumn air = new AirColumn(WORLD.atmosphere(), station.site(), station.place(), day);
        List<RangeTerm> terms = List.of(
                new SatelliteClockOffset(),
                new RelativisticClock(),
                new ShapiroDelay(),
                new SatellitePhaseCentre(new Notes()),
                new ReceiverPhaseCentre(AntennaType.calibrations().get(0), new Notes()));
        return sight.range()
                + terms.stream().mapToDouble(term -> term.at(sight)).sum()
                + air.hydrostaticDelay(sight.reception().time()) * air.mapping().hydrostatic(sight.elevation())
                + clean.wetDelay();
    }

    private static List<Clean> firstEpoch() throws IOException {
        Observations observations = FLAWLESS.observations("SM01");
        Epoch time = new Epoch(observations.times()[0]);
        Map<Satellite, Sight> sights = TrueSights.at(
                WORLD.stations().get(0),
                WORLD.day(0),
                WORLD.constellation(),
                WORLD.atmosphere(),
                SCENARIO.coverage().session().first());
        List<String[]> stretches = FLAWLESS.rows("ambiguities");
        List<String[]> slants = FLAWLESS.rows("slants");
        List<Clean> epoch = new ArrayList<>();
        for (Track track : observations.tracks()) {
            if (track.epochs()[0] > 0) {
                continue;
            }
            Satellite satellite = track.satellite();
            Sight sight = sights.get(satellite);
            String[] slant = slants.stream()
                    .filter(row -> row[1].equals(satellite.toString()))
                    .findFirst()
                    .orElseThrow();
            List<String> types = track.measurements().keySet().stream().sorted().toList();
            double[] wavelengths = {
                sight.carriers().firstWavelength(), sight.carriers().secondWavelength()
            };
            double[] code = new double[2];
            double[] phase = new double[2];
            for (int i = 0; i < 2; i++) {
                code[i] = track.measurements().get(types.get(i)).values()[0] - bias(satellite, types.get(i));
                double cycles = track.measurements().get(types.get(2 + i)).values()[0]
                        - Integer.parseInt(stretch(stretches, satellite, time)[3 + i])
                        - Double.parseDouble(slant[7]);
                phase[i] = cycles * wavelengths[i] - bias(satellite, types.get(2 + i));
            }
            epoch.add(new Clean(sight, code, phase, Double.parseDouble(slant[4])));
        }
        return epoch;
    }

    private static String[] stretch(List<String[]> stretches, Satellite satellite, Epoch time) {
        String name = satellite.toString();
        String stamp = time.toString();
        List<String[]> holding = stretches.stream()
                .filter(row -> row[0].equals(name) && row[1].compareTo(stamp) <= 0 && stamp.compareTo(row[2]) <= 0)
                .toList();
        assertEquals(1, holding.size());
        return holding.get(0);
    }

    private static double bias(Satellite satellite, String type) {
        return PUBLISHED.entries().stream()
                .filter(bias ->
                        bias.satellite().equals(satellite) && bias.type().equals(type))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static Biases biases(Campaign campaign) {
        return BiasReader.read(campaign.source(".BIA"), Campaign.SYSTEMS, Campaign::refuse);
    }
}
