package org.brume.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.brume.core.problem.ProblemException;
import org.brume.core.problem.Spelling;
import org.brume.engine.Version;
import org.brume.engine.extension.Extensions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line: its commands, its common options, and how failures reach the user. */
@Command(
        name = "brume",
        version = "brume " + Version.NUMBER,
        description = "Turns GNSS observations into water vapour. Try: brume demo",
        synopsisSubcommandLabel = "COMMAND")
final class BrumeCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces with errors.")
    boolean debug;

    static int run(Extensions extensions, String[] arguments) {
        BrumeCommand top = new BrumeCommand();
        CommandLine line = new CommandLine(top);
        Map<String, Object> commands = new LinkedHashMap<>();
        commands.put("demo", new DemoCommand(extensions));
        commands.put("process", new ProcessCommand(extensions));
        commands.put("simulate", new SimulateCommand());
        commands.put("strategy", new StrategyCommand(extensions));
        commands.put("extensions", new ExtensionsCommand(extensions));
        // Reading a command's annotations takes time, so the others are left out once one is named.
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        commands.forEach(line::addSubcommand);
        line.setExpandAtFiles(false);
        line.setParameterExceptionHandler(
                (failure, ignored) -> wrongCall(Objects.requireNonNull(failure), commands.keySet()));
        line.setExecutionExceptionHandler(
                (failure, command, parsed) -> top.failed(Objects.requireNonNull(failure), line.getErr()));
        if (arguments.length == 0) {
            line.usage(line.getErr());
            return ExitStatus.NOTHING_DONE;
        }
        int status = line.execute(arguments);
        line.getOut().flush();
        line.getErr().flush();
        return status;
    }

    private static int wrongCall(ParameterException failure, Set<String> commands) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        if (failure instanceof UnmatchedArgumentException unmatched
                && command.getParent() == null
                && !unmatched.isUnknownOption()) {
            String typed = unmatched.getUnmatched().get(0);
            err.println("error: there is no command \"" + typed + "\". Did you mean "
                    + Spelling.nearest(typed, commands).orElseThrow() + "?");
        } else {
            err.println("error: " + failure.getMessage());
            UnmatchedArgumentException.printSuggestions(failure, err);
        }
        err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return ExitStatus.NOTHING_DONE;
    }

    private int failed(Exception failure, PrintWriter err) {
        err.println(
                failure instanceof ProblemException
                        ? "error: " + failure.getMessage()
                        : "error: Brume has a fault of its own: " + failure
                                + ". Please report it with the output of --debug.");
        if (debug) {
            failure.printStackTrace(err);
        }
        return ExitStatus.NOTHING_DONE;
    }
}
