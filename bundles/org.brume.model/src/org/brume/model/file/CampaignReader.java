package org.brume.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.problem.Spelling;
import org.brume.model.key.Assignment;
import org.brume.model.key.ChoiceKey;
import org.brume.model.key.Key;
import org.brume.model.key.Keys;
import org.brume.model.strategy.Campaign;
import org.brume.model.strategy.StationSettings;
import org.brume.model.strategy.StrategyFactory;
import org.brume.model.value.Days;
import org.brume.model.value.Domain;
import org.brume.model.value.StationNames;
import org.brume.model.value.Triples;
import org.eclipse.emf.common.util.EMap;

/** Reads a campaign file into the model. */
public final class CampaignReader {
    private final Campaign campaign = StrategyFactory.eINSTANCE.createCampaign();
    private final List<String> parameterKeys;

    private CampaignReader(List<String> parameterKeys) {
        this.parameterKeys = parameterKeys;
    }

    /** Tells a campaign by its first entry. */
    public static boolean isCampaign(InputStream content) throws IOException {
        return EntryReader.startsAs(FileKind.CAMPAIGN, content);
    }

    /**
     * @param file its name in messages
     * @param parameterKeys the keys of installed contributions' parameters, used only to word remedies
     * @throws ProblemException if it is no campaign file at all, or of a format that this version cannot read
     */
    public static CampaignFile read(String file, InputStream content, List<String> parameterKeys) throws IOException {
        EntryReader lines = new EntryReader(FileKind.CAMPAIGN, file);
        List<Assignment> entries = lines.read(content);
        List<Problem> problems = new ArrayList<>(lines.problems());
        CampaignReader reader = new CampaignReader(parameterKeys);
        for (Assignment entry : entries) {
            try {
                reader.assign(entry.key(), entry.value());
            } catch (ProblemException refused) {
                problems.add(entry.locate(refused.problem()));
            }
        }
        problems.sort(Comparator.comparingInt(Problem::line));
        return new CampaignFile(file, reader.campaign, List.copyOf(entries), List.copyOf(problems));
    }

    private void assign(String key, String value) {
        String[] parts = key.split("\\.", 3);
        if (parts.length == 3 && parts[0].equalsIgnoreCase(CampaignKeys.STATION)) {
            assign(station(StationNames.read(parts[1])), key, parts[2], value);
            return;
        }
        switch (key.toLowerCase(Locale.ROOT)) {
            case CampaignKeys.INPUT -> campaign.getInputs().add(filled(key, value, "Give a file or a folder."));
            case CampaignKeys.STRATEGY -> campaign.setStrategy(filled(key, value, "Give a preset or a file."));
            case CampaignKeys.STATIONS -> campaign.getStations().addAll(StationNames.readList(key, value));
            case CampaignKeys.FROM -> campaign.setFrom(Days.read(key, value));
            case CampaignKeys.TO -> campaign.setTo(Days.read(key, value));
            default -> {
                if (!change(campaign.getChanges(), key, value)) {
                    throw unknownKey(key);
                }
            }
        }
    }

    private void assign(StationSettings station, String key, String name, String value) {
        String prefix = CampaignKeys.prefix(station);
        if (name.equalsIgnoreCase("coordinates") && value.matches("[-+]?\\d.*")) {
            throw Domain.refusal(
                    key,
                    value,
                    "it says how a position is used",
                    "Give X Y Z as " + prefix + CampaignKeys.POSITION + ".");
        }
        switch (name.toLowerCase(Locale.ROOT)) {
            case CampaignKeys.POSITION -> station.getPosition().addAll(Triples.read(key, value, "m"));
            case CampaignKeys.VELOCITY -> station.getVelocity().addAll(Triples.read(key, value, "m per year"));
            case CampaignKeys.FRAME -> station.setFrame(filled(key, value, "Give a name, such as IGS20."));
            case CampaignKeys.EPOCH -> station.setEpoch(Days.readEpoch(key, value));
            default -> {
                if (!change(station.getChanges(), name, value)) {
                    throw unknownKey(key, prefix + nearest(name, CampaignKeys.OF_STATION));
                }
            }
        }
    }

    /** False if it is no key of a strategy. Ranges and parameters wait until the whole strategy is known. */
    private static boolean change(EMap<String, String> changes, String name, String value) {
        String[] parts = name.split("\\.", -1);
        Optional<Key> key = Keys.named(parts[0]);
        if (key.isEmpty() || !(parts.length == 1 || (parts.length == 3 && key.get() instanceof ChoiceKey))) {
            return false;
        }
        if (parts.length == 1) {
            key.get().assign(StrategyFactory.eINSTANCE.createStrategy(), value);
        }
        changes.put(name, value);
        return true;
    }

    private StationSettings station(String id) {
        for (StationSettings known : campaign.getStationSettings()) {
            if (known.getId().equals(id)) {
                return known;
            }
        }
        StationSettings station = StrategyFactory.eINSTANCE.createStationSettings();
        station.setId(id);
        campaign.getStationSettings().add(station);
        return station;
    }

    /** Keys that end like a station's, as ALGO.mask or position do, are taken for such. */
    private ProblemException unknownKey(String key) {
        String[] parts = key.split("\\.");
        String last = parts.length == 0 ? key : parts[parts.length - 1];
        if (CampaignKeys.OF_STATION.contains(last.toLowerCase(Locale.ROOT))
                || (parts.length > 1 && Keys.named(last).isPresent())) {
            return unknownKey(key, CampaignKeys.STATION + ".NAME." + last);
        }
        return unknownKey(key, nearest(key, CampaignKeys.GENERAL));
    }

    private static ProblemException unknownKey(String key, String meant) {
        return new ProblemException("there is no key \"" + key + "\"", "Did you mean " + meant + "?");
    }

    private String nearest(String typed, List<String> ownKeys) {
        List<String> names = new ArrayList<>(ownKeys);
        Keys.all().forEach(key -> names.add(key.name()));
        names.addAll(parameterKeys);
        return Spelling.nearest(typed, names).orElseThrow();
    }

    private static String filled(String key, String value, String remedy) {
        if (value.isEmpty()) {
            throw Domain.refusal(key, value, "", remedy);
        }
        return value;
    }
}
