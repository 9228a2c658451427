package org.brume.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.brume.engine.simulate.CampaignWriter;
import org.brume.engine.simulate.Demo;
import org.brume.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code brume simulate}. */
@Command(
        name = "simulate",
        description = "Write a simulated campaign as ordinary files, with its truth beside them.",
        sortOptions = false)
final class SimulateCommand implements Callable<Integer> {
    private static final String SCALE = ": 0 is none, 1 is typical (the default).";

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new or empty folder.")
    Path output = Path.of("");

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same files (default: ${DEFAULT-VALUE}).")
    long seed = Demo.SCENARIO.seed();

    @Option(names = "--stations", paramLabel = "N", description = "How many stations (default: ${DEFAULT-VALUE}).")
    int stations = Demo.SCENARIO.stations();

    @Option(names = "--days", paramLabel = "N", description = "How many days (default: ${DEFAULT-VALUE}).")
    int days = Demo.SCENARIO.days();

    @Option(names = "--start", paramLabel = "YYYY-MM-DD", description = "The first day (default: ${DEFAULT-VALUE}).")
    LocalDate start = Demo.SCENARIO.firstDay();

    @Option(names = "--multipath", paramLabel = "SCALE", description = "Site multipath" + SCALE)
    double multipath = 1;

    @Option(names = "--noise", paramLabel = "SCALE", description = "Noise" + SCALE)
    double noise = 1;

    @Option(names = "--turbulence", paramLabel = "SCALE", description = "Turbulence" + SCALE)
    double turbulence = 1;

    @Option(names = "--faults", paramLabel = "SCALE", description = "Slips, gaps, gross errors and clock jumps" + SCALE)
    double faults = 1;

    @Mixin
    JobsOption jobs = new JobsOption();

    @Override
    public Integer call() {
        Scenario scenario = new Scenario(seed, stations, days, start, multipath, noise, turbulence, faults);
        CampaignWriter.write(
                scenario,
                output,
                jobs.count(),
                new ProgressBar("simulating", spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        out.println("Simulated " + stations * days + " station-days from " + start + " on, in " + output + ".");
        out.println("Give its folders obs, products and meteo to brume process; truth holds the right answers.");
        return ExitStatus.DONE;
    }
}
