package org.brume.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.brume.core.problem.Problem;
import org.brume.model.key.Assignment;
import org.brume.model.strategy.Campaign;
import org.brume.model.strategy.StationSettings;
import org.eclipse.emf.common.util.EMap;

/**
 * A campaign as it was read, with the places of its entries.
 *
 * @param faultyLines those that the model could not hold, in their order
 */
public record CampaignFile(String file, Campaign campaign, List<Assignment> entries, List<Problem> faultyLines) {
    /** The faulty lines, or else what breaks the {@link CampaignRules}: a lost line would break rules of its own. */
    public List<Problem> problems() {
        if (!faultyLines.isEmpty()) {
            return faultyLines;
        }
        List<Problem> problems = new ArrayList<>();
        CampaignRules.faults(campaign)
                .forEach((key, fault) -> problems.add(place(key).locate(fault)));
        problems.sort(Comparator.comparingInt(Problem::line));
        return problems;
    }

    public List<Assignment> inputs() {
        return entries.stream()
                .filter(entry -> entry.key().equalsIgnoreCase(CampaignKeys.INPUT))
                .toList();
    }

    /** The changes to the strategy of all stations. */
    public List<Assignment> changes() {
        return changes("", campaign.getChanges());
    }

    /** One station's own changes, under the keys of a strategy. */
    public List<Assignment> changes(StationSettings station) {
        return changes(CampaignKeys.prefix(station), station.getChanges());
    }

    /** The entry with this key or, if the key ends in a full stop, the first that starts with it. */
    public Assignment place(String key) {
        for (Assignment entry : entries) {
            if (key.endsWith(".")
                    ? entry.key().regionMatches(true, 0, key, 0, key.length())
                    : entry.key().equalsIgnoreCase(key)) {
                return entry;
            }
        }
        return new Assignment(key, "", file, 0);
    }

    private List<Assignment> changes(String prefix, EMap<String, String> changes) {
        List<Assignment> located = new ArrayList<>();
        for (var change : changes) {
            located.add(new Assignment(
                    change.getKey(),
                    change.getValue(),
                    file,
                    place(prefix + change.getKey()).line()));
        }
        return located;
    }
}
