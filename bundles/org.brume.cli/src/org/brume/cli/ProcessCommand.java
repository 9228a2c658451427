package org.brume.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.brume.engine.campaign.ProcessCall;
import org.brume.engine.extension.Extensions;
import org.brume.engine.process.ProcessRequest;
import org.brume.engine.process.Processor;
import org.brume.engine.process.RunReport;
import org.brume.engine.strategy.Strategies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code brume process}. */
@Command(
        name = "process",
        description = "From RINEX observations and products to zenith delays and water vapour.",
        sortOptions = false)
final class ProcessCommand implements Callable<Integer> {
    private final Extensions extensions;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "Files, or folders to search in depth: observations, SP3 orbits and ANTEX, and if you "
                    + "have them clocks, BLQ, ERP and RINEX meteo. One of them may be a campaign file.")
    List<Path> inputs = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
    Path output = Path.of("");

    @Mixin
    StrategyOptions strategy = new StrategyOptions();

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "Only this station, by its four- or nine-character id.")
    List<String> stations = new ArrayList<>();

    @Mixin
    JobsOption jobs = new JobsOption();

    @Option(names = "--no-report", description = "Write no HTML report. This version writes none in any case.")
    boolean noReport;

    ProcessCommand(Extensions extensions) {
        this.extensions = extensions;
    }

    @Override
    public Integer call() {
        Strategies strategies = new Strategies(extensions);
        ProcessRequest request = new ProcessCall(
                        inputs, output, strategy.nameOrFile, strategy.assignments, stations, jobs.count())
                .request(strategies);
        RunReport report = new Processor(strategies)
                .process(
                        request,
                        new ProgressBar("processing", spec.commandLine().getErr()));
        return new RunPrinter(spec).print(report, output);
    }
}
