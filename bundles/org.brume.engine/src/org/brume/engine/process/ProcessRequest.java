package org.brume.engine.process;

import java.nio.file.Path;
import java.util.List;
import org.brume.model.strategy.Strategy;

/**
 * What to process.
 *
 * @param inputs files and folders
 * @param strategy as {@link org.brume.engine.strategy.Strategies#resolve} gives it
 * @param stations short or long ids; all stations if empty
 * @param jobs how many station-days run at once
 */
public record ProcessRequest(List<Path> inputs, Path output, Strategy strategy, List<String> stations, int jobs) {}
