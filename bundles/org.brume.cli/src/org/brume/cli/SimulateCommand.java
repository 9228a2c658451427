package org.brume.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brume.core.problem.ProblemException;
import org.brume.engine.simulate.CampaignWriter;
import org.brume.engine.simulate.Demo;
import org.brume.simulation.Scenario;
import org.jspecify.annotations.Nullable;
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
    private static final String DEGREES = " *([-+]?\\d+(?:\\.\\d*)?) *";
    private static final Pattern PLACE = Pattern.compile(DEGREES + "," + DEGREES);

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

    @Option(names = "--from-hour", paramLabel = "H", description = "When each day's observations begin (default: 0).")
    int fromHour;

    @Option(names = "--hours", paramLabel = "H", description = "How long they last (default: until midnight).")
    @Nullable
    Integer hours;

    @Option(
            names = "--systems",
            paramLabel = "LETTERS",
            description = "Any of GRECJ: GPS, GLONASS, Galileo, BeiDou, QZSS (default: ${DEFAULT-VALUE}).")
    String systems = "G";

    @Option(
            names = "--centre",
            paramLabel = "LAT,LON",
            description = "The network's centre in degrees north and east (default: ${DEFAULT-VALUE}).")
    String centre = "48,9";

    @Option(names = "--no-biases", description = "Write no bias files; the observations keep their biases.")
    boolean noBiases;

    @Option(names = "--multipath", paramLabel = "SCALE", description = "Site multipath" + SCALE)
    double multipath = 1;

    @Option(names = "--noise", paramLabel = "SCALE", description = "White noise" + SCALE)
    double noise = 1;

    @Option(names = "--correlated", paramLabel = "SCALE", description = "Phase noise that lasts for minutes" + SCALE)
    double correlated = 1;

    @Option(names = "--turbulence", paramLabel = "SCALE", description = "Turbulence" + SCALE)
    double turbulence = 1;

    @Option(names = "--faults", paramLabel = "SCALE", description = "Slips, gaps, gross errors and clock jumps" + SCALE)
    double faults = 1;

    @Mixin
    JobsOption jobs = new JobsOption();

    @Override
    public Integer call() {
        CampaignWriter.write(
                scenario(),
                output,
                jobs.count(),
                new ProgressBar("simulating", spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        out.println("Simulated " + stations * days + " station-days from " + start + " on, in " + output + ".");
        out.println("Give its folders obs, products and meteo to brume process; truth holds the right answers.");
        return ExitStatus.DONE;
    }

    private Scenario scenario() {
        Matcher place = PLACE.matcher(centre);
        if (!place.matches()) {
            throw new ProblemException(
                    "the centre cannot be '" + centre + "'",
                    "Give latitude and longitude in degrees, such as -33.9,151.2.");
        }
        Integer length = hours;
        return new Scenario(seed, stations, days, start, multipath, noise, turbulence, faults)
                .withSystems(systems)
                .withCentre(radians(place, 1), radians(place, 2))
                .withSession(fromHour, length == null ? 24 - fromHour : length)
                .withCorrelated(correlated)
                .withBiasFiles(!noBiases);
    }

    private static double radians(Matcher place, int group) {
        return Math.toRadians(Double.parseDouble(place.group(group)));
    }
}
