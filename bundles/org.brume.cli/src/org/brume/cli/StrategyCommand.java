package org.brume.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.engine.extension.Extensions;
import org.brume.engine.strategy.Strategies;
import org.brume.model.key.Preset;
import org.brume.model.strategy.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code brume strategy} and its subcommands. */
@Command(name = "strategy", description = "List, show, create and check processing strategies.")
public final class StrategyCommand implements Callable<Integer> {
    private static final String SET_HELP = "Change one key; `brume strategy keys` lists them.";

    private final Strategies strategies;

    @Spec
    @Nullable
    CommandSpec spec;

    public StrategyCommand(Extensions extensions) {
        strategies = new Strategies(extensions);
    }

    @Override
    public Integer call() {
        list();
        return 0;
    }

    @Command(name = "list", description = "List the presets.")
    void list() {
        StringBuilder text = new StringBuilder();
        for (Preset preset : Preset.all()) {
            text.append(String.format(Locale.ROOT, "%-9s %s\n", preset.name(), preset.description()));
        }
        print(text.toString());
    }

    @Command(name = "show", description = "Print a strategy with all its keys.")
    void show(
            @Parameters(
                            paramLabel = "NAME|FILE",
                            arity = "0..1",
                            defaultValue = Preset.DEFAULT,
                            description = "A preset or a .brume file (default: ${DEFAULT-VALUE}).")
                    String source,
            @Option(names = "--set", paramLabel = "KEY=VALUE", description = SET_HELP) @Nullable List<String> changes) {
        print(strategies.text(resolve(source, changes)));
    }

    @Command(name = "create", description = "Write a new strategy file, with help for each key.")
    void create(
            @Parameters(paramLabel = "FILE", description = "The file to write; it must not exist yet.") Path file,
            @Option(
                            names = "--from",
                            paramLabel = "NAME|FILE",
                            defaultValue = Preset.DEFAULT,
                            description = "The preset or file to start from (default: ${DEFAULT-VALUE}).")
                    String source,
            @Option(names = "--set", paramLabel = "KEY=VALUE", description = SET_HELP) @Nullable List<String> changes) {
        if (Preset.named(file.toString()).isPresent()) {
            throw new ProblemException(
                    "a file named " + file + " would be mistaken for the preset", "Call it " + file + ".brume.");
        }
        NewFile.write(file, strategies.commentedText(resolve(source, changes)));
        print("Wrote " + file + ".\n");
    }

    @Command(name = "check", description = "List all faults of a strategy file.")
    void check(@Parameters(paramLabel = "FILE", description = "The .brume file.") String file) {
        List<Problem> faults = strategies.check(file);
        if (faults.isEmpty()) {
            print(file + " is valid.\n");
            return;
        }
        for (Problem fault : faults) {
            print(fault + "\n");
        }
        throw new ProblemException(file + " has " + faults.size() + (faults.size() == 1 ? " fault" : " faults"), "");
    }

    @Command(name = "keys", description = "Describe every key and every parameter of the installed contributions.")
    void keys(@Option(names = "--markdown", description = "Print a Markdown table.") boolean markdown) {
        print(markdown ? KeyListing.markdown(strategies.keys()) : KeyListing.plain(strategies.keys()));
    }

    private Strategy resolve(String source, @Nullable List<String> changes) {
        return strategies.resolve(source, changes == null ? List.of() : changes);
    }

    private void print(String text) {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        out.print(text);
        out.flush();
    }
}
