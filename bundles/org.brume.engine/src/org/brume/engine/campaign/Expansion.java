package org.brume.engine.campaign;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.engine.process.ProcessRequest;
import org.brume.engine.process.ProcessRequest.Particulars;
import org.brume.engine.strategy.Strategies;
import org.brume.formats.rinex.StationIds;
import org.brume.model.file.CampaignFile;
import org.brume.model.file.CampaignKeys;
import org.brume.model.key.Assignment;
import org.brume.model.key.Faults;
import org.brume.model.key.Preset;
import org.brume.model.strategy.Campaign;
import org.brume.model.strategy.StationSettings;
import org.brume.model.strategy.Strategy;
import org.brume.model.value.Hints;
import org.brume.model.value.Triples;

/** Joins one campaign with the rest of the call. */
final class Expansion {
    /** s, of the Julian year that velocities are published in. */
    private static final double YEAR = 365.25 * Epoch.SECONDS_PER_DAY;

    private final ProcessCall call;
    private final Path path;
    private final Strategies strategies;
    private final CampaignFile file;
    private final Campaign campaign;

    Expansion(ProcessCall call, Path path, Strategies strategies) {
        this.call = call;
        this.path = path;
        this.strategies = strategies;
        file = CampaignFiles.read(path, strategies);
        campaign = file.campaign();
    }

    ProcessRequest request() {
        List<Path> inputs = inputs();
        List<String> stations = stations();
        String base = call.strategy().orElseGet(this::ownStrategy);
        Strategy common = strategies.resolve(base, List.of(file.changes()), call.assignments());
        Map<String, Strategy> own = new TreeMap<>();
        List<StationCoordinate> coordinates = new ArrayList<>();
        for (StationSettings station : campaign.getStationSettings()) {
            if (!stations.isEmpty() && stations.stream().noneMatch(id -> StationIds.match(id, station.getId()))) {
                continue;
            }
            if (!station.getChanges().isEmpty()) {
                own.put(station.getId(), strategy(base, station));
            }
            if (!station.getPosition().isEmpty()) {
                coordinates.add(coordinate(station));
            }
        }
        Particulars particulars = new Particulars(
                campaign.getFrom() == null ? LocalDate.MIN : campaign.getFrom(),
                campaign.getTo() == null ? LocalDate.MAX : campaign.getTo(),
                Collections.unmodifiableMap(own),
                List.copyOf(coordinates));
        return new ProcessRequest(inputs, call.output(), common, stations, call.jobs(), particulars);
    }

    private List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(call.inputs());
        int place = inputs.indexOf(path);
        inputs.remove(place);
        inputs.addAll(place, ownInputs());
        if (inputs.isEmpty()) {
            throw new ProblemException(
                    new Problem(file.file(), 0, "the campaign has no input", "Add lines such as input = obs."));
        }
        return List.copyOf(inputs);
    }

    private List<Path> ownInputs() {
        List<Path> inputs = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Assignment entry : file.inputs()) {
            Optional<Path> input = CampaignFiles.find(path, entry);
            if (input.isEmpty()) {
                problems.add(entry.locate(Problem.of(
                        "there is no file or folder \"" + entry.value() + "\"",
                        "Give one path to a line, from the campaign's folder, with / and without wildcards.")));
            } else if (CampaignFiles.isCampaign(input.get())) {
                problems.add(
                        entry.locate(Problem.of(entry.value() + " is a campaign itself", "Name its inputs instead.")));
            } else {
                inputs.add(input.get());
            }
        }
        Faults.refuse(problems);
        return inputs;
    }

    /** Of two ids that match, the longer is the narrower. */
    private List<String> stations() {
        List<String> listed = List.copyOf(campaign.getStations());
        if (listed.isEmpty() || call.stations().isEmpty()) {
            return listed.isEmpty() ? call.stations() : listed;
        }
        Set<String> narrowed = new LinkedHashSet<>();
        for (String wanted : call.stations()) {
            List<String> matches =
                    listed.stream().filter(id -> StationIds.match(id, wanted)).toList();
            if (matches.isEmpty()) {
                throw new ProblemException(file.place(CampaignKeys.STATIONS)
                        .locate(Problem.of(
                                wanted + " is not among the campaign's stations", Hints.remedy(wanted, listed))));
            }
            for (String id : matches) {
                narrowed.add(wanted.length() > id.length() ? wanted.toUpperCase(Locale.ROOT) : id);
            }
        }
        return List.copyOf(narrowed);
    }

    private String ownStrategy() {
        String name = campaign.getStrategy().isEmpty() ? Preset.DEFAULT : campaign.getStrategy();
        if (Preset.named(name).isPresent()) {
            return name;
        }
        Assignment entry = file.place(CampaignKeys.STRATEGY);
        Optional<Path> found = CampaignFiles.find(path, entry);
        if (found.isEmpty()) {
            List<String> presets = Preset.all().stream().map(Preset::name).toList();
            throw new ProblemException(entry.locate(Problem.of(
                    "there is no preset or strategy file \"" + name + "\"",
                    "Give a path from the campaign's folder, or a preset: " + String.join(", ", presets) + ".")));
        }
        return found.get().toString();
    }

    /** A fault without a place is an assignment of the call that does not fit this station. */
    private Strategy strategy(String base, StationSettings station) {
        try {
            return strategies.resolve(base, List.of(file.changes(), file.changes(station)), call.assignments());
        } catch (ProblemException refused) {
            Problem problem = refused.problem();
            if (!problem.file().isEmpty()) {
                throw refused;
            }
            Problem named = Problem.of("for " + station.getId() + ", " + problem.cause(), problem.remedy());
            throw new ProblemException(file.place(CampaignKeys.prefix(station)).locate(named), refused);
        }
    }

    private static StationCoordinate coordinate(StationSettings station) {
        return new StationCoordinate(
                station.getId(),
                station.getFrame(),
                Triples.vector(station.getPosition()),
                station.getEpoch() == null ? Optional.empty() : Optional.of(Epoch.startOf(station.getEpoch())),
                Triples.vector(station.getVelocity()).times(1 / YEAR),
                Optional.empty(),
                Optional.empty());
    }
}
