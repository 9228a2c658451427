package org.brume.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.brume.core.problem.Problem;
import org.brume.engine.process.Outcome;
import org.brume.engine.process.RunReport;
import org.brume.engine.process.StationDay;
import picocli.CommandLine.Model.CommandSpec;

/** Tells how a run ended: warnings and errors on standard error, then a short table on standard output. */
final class RunPrinter {
    /** A longer list is cut, as run.json and the summaries have all of it. */
    private static final int MOST_NAMES = 3;

    private static final int MOST_NOTES = 5;
    private static final int MOST_ROWS = 20;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean debug;

    RunPrinter(CommandSpec spec) {
        out = spec.commandLine().getOut();
        err = spec.commandLine().getErr();
        debug = ((BrumeCommand) spec.root().userObject()).debug;
    }

    /** Returns the exit status. */
    int print(RunReport report, Path output) {
        printProblems(report);
        List<Outcome.Done> done = report.done();
        if (done.isEmpty()) {
            err.println("Nothing could be processed, and nothing was written.");
            return ExitStatus.NOTHING_DONE;
        }
        table(report).print(out);
        out.println(done.size() + " of " + report.outcomes().size() + " station-days done in "
                + Table.number(report.seconds(), 1) + " s. Results: " + output);
        return report.failed().isEmpty() && report.unreadable().isEmpty() ? ExitStatus.DONE : ExitStatus.PARTLY_DONE;
    }

    private void printProblems(RunReport report) {
        List<Problem> ignored = report.ignored();
        for (int i = 0; i < Math.min(MOST_NOTES, ignored.size()); i++) {
            err.println(Table.printable("note: " + ignored.get(i)));
        }
        if (ignored.size() > MOST_NOTES) {
            err.println("note: " + (ignored.size() - MOST_NOTES) + " more files were not used; run.json lists them.");
        }
        Map<String, List<StationDay>> warnings = new LinkedHashMap<>();
        for (Outcome.Done done : report.done()) {
            for (Problem warning : done.warnings()) {
                warnings.computeIfAbsent(warning.toString(), key -> new ArrayList<>())
                        .add(done.stationDay());
            }
        }
        printGrouped("warning", warnings);
        report.unreadable().forEach(problem -> err.println(Table.printable("error: " + problem)));
        Map<String, List<StationDay>> errors = new LinkedHashMap<>();
        for (Outcome.Failed failed : report.failed()) {
            errors.computeIfAbsent(failed.failure().problem().toString(), key -> new ArrayList<>())
                    .add(failed.stationDay());
            if (debug) {
                failed.failure().printStackTrace(err);
            }
        }
        printGrouped("error", errors);
        err.flush();
    }

    private void printGrouped(String severity, Map<String, List<StationDay>> messages) {
        messages.forEach((message, stationDays) -> {
            String names = stationDays.stream()
                    .limit(MOST_NAMES)
                    .map(StationDay::toString)
                    .collect(Collectors.joining(", "));
            String more = stationDays.size() > MOST_NAMES ? " and " + (stationDays.size() - MOST_NAMES) + " more" : "";
            err.println(Table.printable(severity + ": " + names + more + ": " + message));
        });
    }

    /** A row for each station-day; for a long run, one for each station. */
    private static Table table(RunReport report) {
        boolean byDay = report.outcomes().size() <= MOST_ROWS;
        Map<String, List<Outcome>> rows = new LinkedHashMap<>();
        for (Outcome outcome : report.outcomes()) {
            rows.computeIfAbsent(
                            byDay
                                    ? outcome.stationDay().toString()
                                    : outcome.stationDay().station(),
                            key -> new ArrayList<>())
                    .add(outcome);
        }
        Table table = new Table(
                byDay ? "station and day" : "station",
                "status",
                "observations",
                "residuals mm",
                "fixed",
                "ZTD m",
                "IWV kg/m2",
                "sigma");
        rows.forEach((name, outcomes) -> {
            List<Outcome.Done> done = new RunReport(outcomes, List.of(), List.of(), 0).done();
            table.add(
                    name,
                    byDay ? (done.isEmpty() ? "failed" : "done") : done.size() + " of " + outcomes.size() + " days",
                    Table.number(mean(done, Outcome.Done::observations), 0),
                    Table.number(1000 * mean(done, Outcome.Done::residualRms), 1),
                    fixed(mean(done, Outcome.Done::fixedShare)),
                    Table.number(mean(done, Outcome.Done::meanZenithDelay), 4),
                    Table.number(mean(done, Outcome.Done::meanVapour), 1),
                    Table.number(mean(done, Outcome.Done::meanVapourSigma), 1));
        });
        return table;
    }

    private static String fixed(double share) {
        return Double.isNaN(share) ? "-" : share == 0 ? "float" : Table.number(100 * share, 0) + " %";
    }

    private static double mean(List<Outcome.Done> done, ToDoubleFunction<Outcome.Done> figure) {
        double sum = 0;
        for (Outcome.Done outcome : done) {
            sum += figure.applyAsDouble(outcome);
        }
        return sum / done.size();
    }
}
