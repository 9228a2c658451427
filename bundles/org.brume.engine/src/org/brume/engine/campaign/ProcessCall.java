package org.brume.engine.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.engine.process.ProcessRequest;
import org.brume.engine.strategy.Strategies;
import org.brume.model.key.Preset;

/**
 * What a user asks for, before any campaign is read.
 *
 * @param inputs files and folders, of which one may be a campaign
 * @param strategy a preset or file, which replaces the campaign's
 * @param assignments each KEY=VALUE; they come after the campaign's and the stations' changes
 * @param stations short or long ids, which narrow the campaign's; no narrowing if empty
 */
public record ProcessCall(
        List<Path> inputs,
        Path output,
        Optional<String> strategy,
        List<String> assignments,
        List<String> stations,
        int jobs) {
    /** @throws ProblemException if the strategy or the campaign is faulty, or there are two campaigns */
    public ProcessRequest request(Strategies strategies) {
        List<Path> campaigns = new ArrayList<>();
        for (Path input : inputs) {
            if (CampaignFiles.isCampaign(input)) {
                campaigns.add(input);
            }
        }
        if (campaigns.isEmpty()) {
            return new ProcessRequest(
                    inputs, output, strategies.resolve(strategy.orElse(Preset.DEFAULT), assignments), stations, jobs);
        }
        if (campaigns.size() > 1) {
            throw new ProblemException(new Problem(
                    campaigns.get(1).toString(),
                    0,
                    "this is a second campaign, beside " + campaigns.get(0),
                    "Process one campaign at a time."));
        }
        return new Expansion(this, campaigns.get(0), strategies).request();
    }
}
