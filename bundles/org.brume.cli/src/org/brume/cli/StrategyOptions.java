package org.brume.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.brume.engine.strategy.Strategies;
import org.brume.model.key.Preset;
import org.brume.model.strategy.Strategy;
import picocli.CommandLine.Option;

/** The options that choose and change a strategy. */
final class StrategyOptions {
    @Option(
            names = "--strategy",
            paramLabel = "NAME|FILE",
            description = "A preset (default, classic) or a .brume file.")
    Optional<String> nameOrFile = Optional.empty();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change one key of the strategy; see brume strategy keys.")
    List<String> assignments = new ArrayList<>();

    Strategy resolve(Strategies strategies) {
        return strategies.resolve(nameOrFile.orElse(Preset.DEFAULT), assignments);
    }
}
