package org.brume.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.brume.engine.extension.Extensions;
import org.brume.engine.process.ProcessRequest;
import org.brume.engine.process.Processor;
import org.brume.engine.process.RunReport;
import org.brume.engine.simulate.Demo;
import org.brume.engine.strategy.Strategies;
import org.brume.simulation.Truth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code brume demo}. */
@Command(
        name = "demo",
        description = "Simulate a small network, process it, and compare with the truth.",
        sortOptions = false)
final class DemoCommand implements Callable<Integer> {
    private final Extensions extensions;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the results, and for the simulated files in DIR/campaign (default: brume-demo).")
    Path output = Path.of("brume-demo");

    @Mixin
    StrategyOptions strategy = new StrategyOptions();

    @Mixin
    JobsOption jobs = new JobsOption();

    DemoCommand(Extensions extensions) {
        this.extensions = extensions;
    }

    @Override
    public Integer call() {
        Strategies strategies = new Strategies(extensions);
        Demo demo = new Demo(output);
        ProcessRequest request =
                new ProcessRequest(demo.inputs(), output, strategy.resolve(strategies), List.of(), jobs.count());
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();

        List<Truth> truths = demo.simulate(request.jobs(), new ProgressBar("simulating", err));
        out.println("Simulated " + Demo.SCENARIO.stations() + " stations for " + Demo.SCENARIO.days() + " days in "
                + demo.campaign());
        out.println();
        RunReport report = new Processor(strategies).process(request, new ProgressBar("processing", err));
        int status = new RunPrinter(spec).print(report, output);

        Table table = new Table("station", "values", "ZTD bias mm", "ZTD RMS mm", "IWV bias kg/m2", "IWV RMS kg/m2");
        for (Truth truth : truths) {
            Demo.Score score = demo.score(truth, report);
            table.add(
                    score.station(),
                    String.valueOf(score.values()),
                    Table.number(1000 * score.delayBias(), 1),
                    Table.number(1000 * score.delayRms(), 1),
                    Table.number(score.vapourBias(), 2),
                    Table.number(score.vapourRms(), 2));
        }
        out.println();
        out.println("Error against the simulated truth, in zenith delay (ZTD) and water vapour (IWV):");
        table.print(out);
        return status;
    }
}
