package org.brume.engine.process;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.brume.core.product.StationCoordinate;
import org.brume.model.strategy.Strategy;

/**
 * What to process.
 *
 * @param inputs files and folders
 * @param strategy as {@link org.brume.engine.strategy.Strategies#resolve} gives it
 * @param stations short or long ids; all stations if empty
 * @param jobs how many station-days run at once
 * @param particulars what a campaign adds
 */
public record ProcessRequest(
        List<Path> inputs, Path output, Strategy strategy, List<String> stations, int jobs, Particulars particulars) {
    public ProcessRequest(List<Path> inputs, Path output, Strategy strategy, List<String> stations, int jobs) {
        this(
                inputs,
                output,
                strategy,
                stations,
                jobs,
                new Particulars(LocalDate.MIN, LocalDate.MAX, Map.of(), List.of()));
    }

    /**
     * @param firstDay with {@code lastDay}: only these days and those between are processed
     * @param strategies for the stations, by short or long id, that have their own
     * @param coordinates which take precedence over those in input files
     */
    public record Particulars(
            LocalDate firstDay,
            LocalDate lastDay,
            Map<String, Strategy> strategies,
            List<StationCoordinate> coordinates) {}
}
