package org.brume.engine.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.brume.core.geodesy.Vector3;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.extension.Extensions;
import org.brume.engine.extension.Parameter;
import org.brume.engine.process.ProcessRequest;
import org.brume.engine.strategy.Strategies;
import org.brume.model.key.ChoiceKey;
import org.brume.model.key.Keys;
import org.brume.model.strategy.Strategy;
import org.brume.model.value.Domain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessCallTest {
    private final Strategies strategies = new Strategies(new Extensions(offers()));

    @TempDir
    Path folder;

    @Test
    void withoutACampaignTheCallIsTheRequest() throws IOException {
        List<Path> inputs = List.of(folder, write("a.sp3", "#dP2024~+ 32"), folder.resolve("missing"));
        ProcessRequest request = request(inputs, "--set=mask=12", "--station=algo");
        assertEquals(new ProcessRequest(inputs, folder, request.strategy(), List.of("algo"), 3), request);
        assertEquals(12, request.strategy().getMask());
    }

    @Test
    void pathsStartAtTheCampaignsFolderAndJoinTheOtherInputs() throws IOException {
        Path obs = write("my site #1/obs #2/a#b", "");
        write("my site #1/own one.brume", "format = 1~mask = 13");
        Path campaign = write(
                "my site #1/plan.txt",
                "campaign = 1~input = 'obs #2/a#b'~input = .~strategy = own one.brume~from = 2024-060");
        ProcessRequest request = request(List.of(campaign, Path.of("products")));
        assertEquals(List.of(obs, campaign.resolveSibling("."), Path.of("products")), request.inputs());
        assertEquals(13, request.strategy().getMask());
        assertEquals(LocalDate.of(2024, 2, 29), request.particulars().firstDay());
        assertEquals(LocalDate.MAX, request.particulars().lastDay());
    }

    @Test
    void changesComeInTheOrderStrategyCampaignStationCall() throws IOException {
        write("own.brume", "format = 1~mask = 11~interval = 11~overlap = 11~smoothing = 11");
        String lines = "strategy = own.brume~station.algo.overlap = 9~station.algo.smoothing = 9~"
                + "interval = 10~overlap = 10~smoothing = 10";
        ProcessRequest request = expand(lines, "--set=smoothing=8");
        assertEquals("11.0 10 10 8.0", values(request.strategy()));
        assertEquals("11.0 10 9 8.0", values(request.particulars().strategies().get("ALGO")));
        assertEquals(
                "7.0 10 9 9.0",
                values(expand(lines, "--strategy=default")
                        .particulars()
                        .strategies()
                        .get("ALGO")));
    }

    @Test
    void aStationMayLeaveTheModelWhoseParametersTheCampaignSets() throws IOException {
        String lines = "estimator.batch.note = a~station.ALGO.estimator = other";
        ProcessRequest request = expand(lines);
        assertEquals("a", request.strategy().getEstimator().getParameters().get("note"));
        assertEquals(
                "other",
                request.particulars().strategies().get("ALGO").getEstimator().getId());
        assertRefused("line 4: for ALGO, estimator.batch.note is", lines, "--set=estimator.batch.note=b");
    }

    @Test
    void theCallNarrowsTheStations() throws IOException {
        String lines = "stations = ALGO00CAN, ROAP, SIO5~station.SIO5.mask = 9";
        assertEquals(List.of("ALGO00CAN", "ROAP", "SIO5"), expand(lines).stations());
        ProcessRequest request = expand(lines, "--station=algo", "--station=roap00esp");
        assertEquals(List.of("ALGO00CAN", "ROAP00ESP"), request.stations());
        assertEquals(Map.of(), request.particulars().strategies());
        assertEquals(List.of("ALGO"), expand("", "--station=ALGO").stations());
        assertRefused("line 3: ALGO01CAN is not among", lines, "--station=ALGO01CAN");
    }

    @Test
    void coordinatesMoveByMetresPerYear() throws IOException {
        StationCoordinate given = expand("station.EQUA.position = 6378137 1 2~station.EQUA.epoch = 2016.0~"
                        + "station.EQUA.velocity = 0.01 -0.02 0.03~station.EQUA.frame = IGS20")
                .particulars()
                .coordinates()
                .get(0);
        assertEquals("EQUA IGS20", given.station() + " " + given.frame());
        Vector3 later = given.at(Epoch.startOf(LocalDate.of(2024, 1, 1)));
        assertEquals(0, later.minus(new Vector3(6378137.08, 0.84, 2.24)).norm(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input = nowhere                    | line 3: there is no file or folder
            input = my.campaign                | line 3: my.campaign is a campaign itself
            strategy = clasic                  | line 3: there is no preset
            mask = 99                          | line 3: mask cannot be
            mask = 9~station.ALGO.mask = 99    | line 4: mask cannot be
            station.ALGO.estimator = bacth     | line 3:
            estimator.batch.noet = 1           | Did you mean note?
            station.ALGO.position = 1 2 3      | line 3: the position of ALGO is not on
            """)
    void faultsNameTheirLine(String lines, String words) {
        assertRefused(words, lines);
    }

    @Test
    void refusesTwoCampaignsAnEmptyOneAndAMistypedStart() throws IOException {
        Path first = write("first", "campaign = 1");
        Path mistyped = write("b.campaign", "campain = 1");
        assertTrue(refusal(first, write("second", "campaign = 1")).contains("second campaign"));
        assertTrue(refusal(first).contains("has no input"));
        assertTrue(refusal(folder, mistyped).contains("starts with the line \"campaign = 1\""));
    }

    private String refusal(Path... inputs) {
        return assertThrows(ProblemException.class, () -> request(List.of(inputs)))
                .getMessage();
    }

    private void assertRefused(String words, String lines, String... options) {
        String message = assertThrows(ProblemException.class, () -> expand(lines, options))
                .getMessage();
        assertTrue(message.contains("my.campaign, line") && message.contains(words), message);
    }

    private ProcessRequest expand(String lines, String... options) throws IOException {
        return request(List.of(write("my.campaign", "campaign = 1~input = .~" + lines)), options);
    }

    private ProcessRequest request(List<Path> inputs, String... options) {
        Optional<String> strategy = option("--strategy=", options).stream().findFirst();
        return new ProcessCall(inputs, folder, strategy, option("--set=", options), option("--station=", options), 3)
                .request(strategies);
    }

    private static List<String> option(String name, String... options) {
        return Stream.of(options)
                .filter(option -> option.startsWith(name))
                .map(option -> option.substring(name.length()))
                .toList();
    }

    private Path write(String name, String lines) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
    }

    private static String values(Strategy strategy) {
        return strategy.getMask() + " " + strategy.getInterval() + " " + strategy.getOverlap() + " "
                + strategy.getSmoothing();
    }

    /** Whatever the defaults name, and a second estimator; each has one parameter. */
    private static List<Contribution<?>> offers() {
        Map<String, Contribution<?>> offers = new TreeMap<>();
        List<Parameter> parameters = List.of(new Parameter("note", new Domain.Text(), "", "A note."));
        for (ChoiceKey key : Keys.choices()) {
            for (String id : (key.defaultIds() + ",other").split(",")) {
                offers.put(
                        key.point() + id,
                        new Contribution<>(
                                ExtensionPoint.withId(key.point()),
                                id,
                                id,
                                "none",
                                "org.example",
                                parameters,
                                Object::new));
            }
        }
        return List.copyOf(offers.values());
    }
}
