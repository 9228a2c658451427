package org.brume.model.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.problem.Problem;
import org.brume.model.strategy.Campaign;
import org.brume.model.strategy.StationSettings;
import org.brume.model.value.Hints;
import org.brume.model.value.StationNames;
import org.brume.model.value.Triples;

/** What a campaign must satisfy apart from its strategies and files. */
public final class CampaignRules {
    /** m above the ellipsoid: from below the Dead Sea to above Everest. */
    private static final double LOWEST = -500;

    private static final double HIGHEST = 9000;

    /** m per year: twice the fastest plate, and less than nearly any velocity typed in mm. */
    private static final double FASTEST = 0.5;

    private final Map<String, Problem> faults = new LinkedHashMap<>();

    private CampaignRules() {}

    /** What is wrong, by key; a fault of a whole station stands under its {@link CampaignKeys#prefix}. */
    public static Map<String, Problem> faults(Campaign campaign) {
        CampaignRules rules = new CampaignRules();
        if (campaign.getFrom() != null
                && campaign.getTo() != null
                && campaign.getTo().isBefore(campaign.getFrom())) {
            rules.fault(
                    CampaignKeys.TO,
                    "the last day, " + campaign.getTo() + ", is before the first, " + campaign.getFrom(),
                    "Correct from or to.");
        }
        List<String> earlier = new ArrayList<>();
        for (StationSettings station : campaign.getStationSettings()) {
            rules.checkId(station, campaign.getStations(), earlier);
            rules.checkPosition(station);
            rules.checkVelocity(station);
            earlier.add(station.getId());
        }
        return rules.faults;
    }

    private void checkId(StationSettings station, List<String> listed, List<String> earlier) {
        String id = station.getId();
        if (!listed.isEmpty() && listed.stream().noneMatch(other -> StationNames.match(id, other))) {
            fault(
                    CampaignKeys.prefix(station),
                    id + " has settings, but is not among the stations",
                    Hints.remedy(id, listed) + " If not, add it to stations.");
        }
        for (String other : earlier) {
            if (StationNames.match(id, other)) {
                fault(
                        CampaignKeys.prefix(station),
                        id + " and " + other + " can be the same station",
                        "Use one id for all its settings.");
            }
        }
    }

    private void checkPosition(StationSettings station) {
        String key = CampaignKeys.prefix(station) + CampaignKeys.POSITION;
        if (station.getPosition().isEmpty()) {
            if (!station.getFrame().isEmpty()
                    || station.getEpoch() != null
                    || !station.getVelocity().isEmpty()) {
                fault(
                        CampaignKeys.prefix(station),
                        station.getId() + " has a frame, epoch or velocity, but no position",
                        "Add " + key + " = X Y Z.");
            }
            return;
        }
        double height = Geodetic.of(Triples.vector(station.getPosition())).ellipsoidalHeight();
        if (!(height >= LOWEST && height <= HIGHEST)) {
            fault(
                    key,
                    String.format(
                            Locale.ROOT,
                            "the position of %s is not on the Earth's surface, but at a height of %.1f km",
                            station.getId(),
                            height / 1000),
                    "Give Earth-fixed X Y Z in metres.");
        }
    }

    private void checkVelocity(StationSettings station) {
        if (station.getVelocity().isEmpty()) {
            return;
        }
        String prefix = CampaignKeys.prefix(station);
        if (!(Triples.vector(station.getVelocity()).norm() <= FASTEST)) {
            fault(
                    prefix + CampaignKeys.VELOCITY,
                    "the velocity of " + station.getId() + " is over " + FASTEST + " m per year",
                    "Give it in metres per year, not in millimetres.");
        } else if (station.getEpoch() == null) {
            fault(
                    prefix + CampaignKeys.VELOCITY,
                    "the velocity of " + station.getId() + " needs the epoch of its position",
                    "Add " + prefix + CampaignKeys.EPOCH + ".");
        }
    }

    private void fault(String key, String cause, String remedy) {
        faults.putIfAbsent(key, Problem.of(cause, remedy));
    }
}
