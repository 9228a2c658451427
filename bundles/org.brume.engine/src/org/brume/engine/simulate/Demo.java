package org.brume.engine.simulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.brume.core.problem.ProblemException;
import org.brume.core.problem.Progress;
import org.brume.core.time.Epoch;
import org.brume.engine.input.FileProblems;
import org.brume.engine.output.AtomicFiles;
import org.brume.engine.output.ResultLayout;
import org.brume.engine.process.Outcome;
import org.brume.engine.process.RunReport;
import org.brume.simulation.Scenario;
import org.brume.simulation.Truth;

/** Simulates a small network, processes its files like any others, and compares the stored results with the truth. */
public record Demo(Path folder) {
    public static final Scenario SCENARIO = Scenario.typical(1, 5, 3);

    /** Marks a campaign as the demo's, which the next demo may replace. */
    private static final String MARK = ".demo";

    /**
     * One station's results minus the truth.
     *
     * @param delayBias m, like {@code delayRms}
     * @param vapourBias kg/m², like {@code vapourRms}
     */
    public record Score(
            String station, int values, double delayBias, double delayRms, double vapourBias, double vapourRms) {}

    public Path campaign() {
        return folder.resolve("campaign");
    }

    /** The folders that the processing may see: all but the truth. */
    public List<Path> inputs() {
        return List.of(
                campaign().resolve("obs"),
                campaign().resolve("products"),
                campaign().resolve("meteo"));
    }

    public List<Truth> simulate(int jobs, Progress progress) {
        try {
            if (Files.exists(campaign().resolve(MARK))) {
                AtomicFiles.deleteTree(campaign());
            }
            List<Truth> truths = CampaignWriter.write(SCENARIO, campaign(), jobs, progress);
            AtomicFiles.write(
                    campaign().resolve(MARK),
                    "Simulated by brume demo, which replaces this folder when it runs again.\n");
            return truths;
        } catch (IOException e) {
            throw new ProblemException(FileProblems.of(campaign(), "written", e), e);
        }
    }

    /** Reads zenith.csv of the station's days that the run has done. */
    public Score score(Truth truth, RunReport report) {
        double[] sums = new double[4];
        int count = 0;
        for (Outcome.Done done : report.done()) {
            if (!done.stationDay().station().equals(truth.station())) {
                continue;
            }
            List<List<String>> rows = rows(new ResultLayout(folder)
                    .stationDay(truth.station(), done.stationDay().day())
                    .resolve("zenith.csv"));
            List<String> header = rows.get(0);
            for (List<String> row : rows.subList(1, rows.size())) {
                int index = Arrays.binarySearch(
                        truth.times(),
                        Epoch.of(LocalDateTime.parse(row.get(header.indexOf("time"))))
                                .nanos());
                if (index >= 0 && !row.get(header.indexOf("ztd_m")).isEmpty()) {
                    double delay = number(row.get(header.indexOf("ztd_m"))) - truth.zenithDelay()[index];
                    double vapour = number(row.get(header.indexOf("iwv_kg_m2"))) - truth.vapour()[index];
                    sums[0] += delay;
                    sums[1] += delay * delay;
                    sums[2] += vapour;
                    sums[3] += vapour * vapour;
                    count++;
                }
            }
        }
        return new Score(
                truth.station(),
                count,
                sums[0] / count,
                Math.sqrt(sums[1] / count),
                sums[2] / count,
                Math.sqrt(sums[3] / count));
    }

    private static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    private static List<List<String>> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new ProblemException(FileProblems.of(file, "read", e), e);
        }
    }
}
