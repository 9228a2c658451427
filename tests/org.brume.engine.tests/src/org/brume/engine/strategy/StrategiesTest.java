package org.brume.engine.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.brume.api.Parameters;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.extension.Extensions;
import org.brume.engine.extension.Parameter;
import org.brume.model.strategy.Choice;
import org.brume.model.strategy.MissingAntenna;
import org.brume.model.strategy.Strategy;
import org.brume.model.value.Domain;
import org.brume.model.value.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrategiesTest {
    private static final Domain MINUTES = new Numbers(true, 1, false, 1440, "min");

    private final Strategies strategies = new Strategies(new Extensions(List.of(
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "vmf3"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "vmf1"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "gpt3"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "gpt2"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "gmf"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "niell"),
            offer(
                    ExtensionPoint.MAPPING_FUNCTIONS,
                    "marini",
                    parameter("a", new Numbers(false, 0, false, 1, ""), "0.001")),
            offer(
                    ExtensionPoint.ZENITH_MODELS,
                    "saastamoinen",
                    parameter("form", new Domain.OneOf(List.of("hydrostatic", "dry-unscaled")), "hydrostatic")),
            offer(
                    ExtensionPoint.ESTIMATORS,
                    "batch",
                    parameter("zenithSpacing", MINUTES, "5"),
                    parameter("gradientSpacing", MINUTES, "60"),
                    parameter("interleave", new Domain.Flag(), "false"),
                    parameter("reweight", new Domain.Flag(), "true"),
                    parameter("loops", new Domain.Text(), "20")),
            offer(ExtensionPoint.ESTIMATORS, "smoother", parameter("zenithSpacing", MINUTES, "1")),
            offer(ExtensionPoint.METEO_SOURCES, "rinex", parameter("gap", MINUTES, "90")),
            offer(ExtensionPoint.METEO_SOURCES, "gpt"),
            offer(ExtensionPoint.METEO_SOURCES, "gpt2"),
            offer(ExtensionPoint.METEO_SOURCES, "gpt3"),
            offer(ExtensionPoint.METEO_SOURCES, "vmf"),
            offer(ExtensionPoint.METEO_SOURCES, "standard"),
            offer(ExtensionPoint.EXPORTERS, "csv"))));

    @TempDir
    Path folder;

    @Test
    void assignmentsChangeThePreset() {
        Strategy strategy = resolve("classic", "mask = 12,5", "missingAntenna=WARN", "mapping=GMF", "mask=15");
        assertEquals(15, strategy.getMask());
        assertEquals(MissingAntenna.WARN, strategy.getMissingAntenna());
        assertEquals("gmf", strategy.getMapping().get(0).getId());
        assertEquals(10, strategy.getZenithNoise());
        assertEquals(10, resolve("classic").getMask());
    }

    @Test
    void aParameterMayComeBeforeItsChoice() {
        String text = strategies.text(resolve("default", "mapping.marini.a=0,002", "mapping=marini"));
        assertTrue(text.contains("mapping = marini\nmapping.marini.a = 0.002\n"), text);
        assertEquals(text, strategies.text(resolve("default", "mapping=Marini", "mapping.MARINI.A=2e-3")));
    }

    @Test
    void parametersStayOnlyWithTheirId() {
        assertEquals(60, estimator(resolve("classic", "estimator=batch")).integer("zenithSpacing"));
        assertEquals(
                Map.of("zenithSpacing", "1"),
                estimator(resolve("classic", "estimator=smoother")).values());
    }

    @Test
    void aListKeepsTheParametersOfMembersThatStay() throws IOException {
        Strategy strategy = resolve(file("format = 1\nmeteo.rinex.gap = 30\n"), "meteo=standard,rinex");
        assertEquals(
                List.of("standard", "rinex"),
                strategy.getMeteo().stream().map(Choice::getId).toList());
        assertEquals("30", strategy.getMeteo().get(1).getParameters().get("gap"));
    }

    @Test
    void contributionsGetValuesThatTheyCanParse() {
        Strategy strategy = resolve("default");
        strategy.getEstimator().getParameters().clear();
        strategy.getEstimator().getParameters().put("Interleave", "Yes");
        assertEquals(
                Map.of(
                        "zenithSpacing",
                        "5",
                        "gradientSpacing",
                        "60",
                        "interleave",
                        "true",
                        "reweight",
                        "true",
                        "loops",
                        "20"),
                estimator(strategy).values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "classic"})
    void writtenTextResolvesToItself(String preset) throws IOException {
        Strategy strategy = resolve(preset);
        String text = strategies.text(strategy);
        assertTrue(text.contains("meteo.rinex.gap = 90\n"), text);
        assertEquals(text, strategies.text(resolve(file(text))));
        assertEquals(text, strategies.text(resolve(file(strategies.commentedText(strategy)))));
    }

    @Test
    void textKeepsAnAbsentPlugInAndLeavesTheStrategyAlone() {
        Strategy strategy = resolve("default");
        strategy.getMapping().get(0).setId("traced");
        strategy.getMapping().get(0).getParameters().put("grid", "1x1");
        strategy.getEstimator().getParameters().clear();
        String text = strategies.text(strategy);
        assertTrue(text.contains("mapping.traced.grid = 1x1\n") && text.contains("batch.zenithSpacing = 5\n"), text);
        assertTrue(strategy.getEstimator().getParameters().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maks=10                            | Did you mean mask?
            mask                               | Write KEY=VALUE
            mask=61                            | from 1 to 60
            systems=GRS                        | SBAS is not supported yet
            ambiguities=fix                    | Did you mean fixed?
            mapping=neill                      | Did you mean niell? Choose from: gmf, gpt2, gpt3, marini, niell,
            meteo=rinex,gtp                    | Did you mean gpt?
            zenithSpacing=30                   | Did you mean estimator.batch.zenithSpacing?
            estimator.gradientSpacing=30       | Did you mean estimator.batch.gradientSpacing?
            estimator.bacth.interleave=true    | Did you mean estimator.batch.interleave?
            estimator.batch.interleaf=true     | Did you mean interleave?
            estimator.batch.zenithSpacing=0    | from 1 to 1440
            estimator.batch.zenithSpacing=2.5  | not a whole number
            zenithModel.saastamoinen.form=dry  | Did you mean dry-unscaled?
            mapping.marini.a=0.002             | Add marini to mapping
            estimator.smoother.zenithSpacing=2 | Set estimator to smoother
            mapping.gmf.a=0.002                | It takes none
            """)
    void aWrongAssignmentGetsARemedy(String assignment, String words) {
        assertRefused(words, "default", assignment);
    }

    @Test
    void aWrongNameGetsARemedy() throws IOException {
        assertRefused("Did you mean classic?", "clasic");
        assertRefused("Check the path", folder.resolve("other.brume").toString());
        assertRefused("this is a folder", folder.toString());
        String file = file("format = 1\n");
        assertRefused("Did you mean " + file, file.replace(".brume", ""));
    }

    @Test
    void allFaultsOfAFileComeWithTheirLines() throws IOException {
        String file =
                file("format = 1\nestimator.batch.interleave = 2\nmapping = traced\nmask = 0\nwindup\nsmooth = 5\n");
        List<Problem> problems = strategies.check(file);
        assertEquals(
                List.of(2, 3, 4, 5, 6), problems.stream().map(Problem::line).toList());
        assertEquals(
                problems.stream().map(Problem::toString).toList(),
                assertThrows(ProblemException.class, () -> resolve(file))
                        .getMessage()
                        .lines()
                        .toList());
    }

    @Test
    void aFaultIsBlamedOnWhatSetTheValueLast() throws IOException {
        String file = file("format = 1\nmask = 0\n");
        assertEquals(8, resolve(file, "mask=8").getMask());
        assertEquals(
                "",
                assertThrows(ProblemException.class, () -> resolve(file, "mask=99"))
                        .problem()
                        .file());
    }

    @Test
    void theReferenceJoinsModelAndRegistry() {
        Map<String, KeyDescription> keys =
                strategies.keys().stream().collect(Collectors.toMap(KeyDescription::key, key -> key));
        assertEquals(
                "Unit: deg. Values: a number from 1 to 60.", keys.get("mask").unitAndValues());
        assertEquals("one of batch, smoother", keys.get("estimator").values());
        assertEquals(
                "a list out of gmf, gpt2, gpt3, marini, niell, vmf1, vmf3",
                keys.get("mapping").values());
        assertEquals(
                Map.of("default", "5", "classic", "60"),
                keys.get("estimator.batch.zenithSpacing").presetValues());
    }

    private void assertRefused(String words, String nameOrFile, String... assignments) {
        String message = assertThrows(ProblemException.class, () -> resolve(nameOrFile, assignments))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    private Strategy resolve(String nameOrFile, String... assignments) {
        return strategies.resolve(nameOrFile, List.of(assignments));
    }

    private Parameters estimator(Strategy strategy) {
        return strategies
                .chosen(ExtensionPoint.ESTIMATORS, strategy.getEstimator())
                .parameters();
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("my.brume"), text).toString();
    }

    private static Parameter parameter(String name, Domain domain, String defaultValue) {
        return new Parameter(name, domain, defaultValue, "Help.");
    }

    private static Contribution<?> offer(ExtensionPoint<?> point, String id, Parameter... parameters) {
        return new Contribution<>(point, id, id, "none", "org.example", List.of(parameters), () -> {
            throw new AssertionError("a strategy needs no contribution's class");
        });
    }
}
