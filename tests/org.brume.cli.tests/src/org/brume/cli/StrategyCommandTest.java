package org.brume.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.brume.core.problem.ProblemException;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.extension.Extensions;
import org.brume.engine.extension.Parameter;
import org.brume.model.value.Domain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class StrategyCommandTest {
    private final Extensions extensions = new Extensions(List.of(
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "vmf3"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "vmf1"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "gpt3"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "gpt2"),
            offer(ExtensionPoint.MAPPING_FUNCTIONS, "gmf", new Parameter("grid", new Domain.Text(), "a|b", "A grid.")),
            offer(ExtensionPoint.ZENITH_MODELS, "saastamoinen"),
            offer(ExtensionPoint.ESTIMATORS, "batch"),
            offer(ExtensionPoint.METEO_SOURCES, "rinex"),
            offer(ExtensionPoint.METEO_SOURCES, "gpt"),
            offer(ExtensionPoint.METEO_SOURCES, "gpt2"),
            offer(ExtensionPoint.METEO_SOURCES, "gpt3"),
            offer(ExtensionPoint.METEO_SOURCES, "vmf"),
            offer(ExtensionPoint.EXPORTERS, "csv")));

    @TempDir
    Path folder;

    @Test
    void listsThePresetsWhenNothingElseIsAsked() {
        assertEquals(
                List.of("default", "classic"),
                run().lines().map(line -> line.split(" ")[0]).toList());
        assertEquals(run(), run("list"));
    }

    @Test
    void aCreatedFileIsCommentedAndShowsTheSameStrategy() throws IOException {
        Path file = folder.resolve("my.brume");
        run("create", file.toString(), "--set", "mask=12", "--set", "meteo=gpt,rinex");
        assertTrue(Files.readString(file).contains("# Unit: deg. Values: a number from 1 to 60.\nmask = 12\n"));
        assertEquals(run("show", "--set", "mask=12", "--set", "meteo=gpt,rinex"), run("show", file.toString()));
        assertEquals(file + " is valid.\n", run("check", file.toString()));
        assertEquals(List.of("my.brume"), List.of(folder.toFile().list()));
    }

    @Test
    void createNeverOverwrites() throws IOException {
        Path file = Files.writeString(folder.resolve("my.brume"), "precious");
        assertTrue(run("create", file.toString()).contains("exists already"));
        assertEquals("precious", Files.readString(file));
    }

    @Test
    void aRefusedCreateLeavesNothing() {
        assertTrue(run("create", folder.resolve("my.brume").toString(), "--set", "mask=0")
                .contains("out of range"));
        assertTrue(run("create", folder.resolve("no/my.brume").toString()).contains("folder does not exist"));
        assertTrue(run("create", "classic").contains("mistaken for the preset"));
        assertEquals(List.of(), List.of(folder.toFile().list()));
    }

    @Test
    void checkListsEveryFaultAndFails() throws IOException {
        Path file = Files.writeString(folder.resolve("my.brume"), "format = 1\nmask = 0\n\nmaping = gmf\n");
        List<String> lines = run("check", file.toString()).lines().toList();
        assertTrue(lines.get(0).startsWith(file + ", line 2: mask"), lines.get(0));
        assertEquals(file + ", line 4: there is no key \"maping\". Did you mean mapping?", lines.get(1));
        assertEquals("failed: " + file + " has 2 faults.", lines.get(2));
    }

    @Test
    void keysComeFromModelAndContributions() {
        assertTrue(run("keys").contains("mask = 7  (classic: 10)\n"));
        assertTrue(
                run("keys", "--markdown").contains("| `mapping.gmf.grid` | A grid. |  | text | `a\\|b` | `a\\|b` |\n"));
    }

    /** What the command prints, followed by the problem that it throws. */
    private String run(String... arguments) {
        StringWriter text = new StringWriter();
        new CommandLine(new StrategyCommand(extensions))
                .setOut(new PrintWriter(text))
                .setExecutionExceptionHandler((thrown, command, parsed) -> {
                    text.append("failed: " + ((ProblemException) thrown).problem());
                    return 2;
                })
                .execute(arguments);
        return text.toString();
    }

    private static Contribution<?> offer(ExtensionPoint<?> point, String id, Parameter... parameters) {
        return new Contribution<>(point, id, id, "none", "org.example", List.of(parameters), Object::new);
    }
}
