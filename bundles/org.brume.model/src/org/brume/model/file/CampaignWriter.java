package org.brume.model.file;

import org.brume.model.strategy.Campaign;
import org.brume.model.strategy.StationSettings;
import org.brume.model.value.Triples;
import org.eclipse.emf.common.util.EMap;
import org.jspecify.annotations.Nullable;

/** Writes a campaign with the keys that it sets. */
final class CampaignWriter {
    private final StringBuilder text = new StringBuilder();

    private CampaignWriter() {}

    static String text(Campaign campaign) {
        CampaignWriter writer = new CampaignWriter();
        writer.entry(FileKind.CAMPAIGN.formatKey, FileKind.FORMAT);
        for (String input : campaign.getInputs()) {
            writer.entry(CampaignKeys.INPUT, input);
        }
        writer.entry(CampaignKeys.STATIONS, String.join(", ", campaign.getStations()));
        writer.entry(CampaignKeys.FROM, campaign.getFrom());
        writer.entry(CampaignKeys.TO, campaign.getTo());
        writer.entry(CampaignKeys.STRATEGY, campaign.getStrategy());
        writer.changes("", campaign.getChanges());
        for (StationSettings station : campaign.getStationSettings()) {
            writer.station(station);
        }
        return writer.text.toString();
    }

    private void station(StationSettings station) {
        String prefix = CampaignKeys.prefix(station);
        text.append('\n');
        changes(prefix, station.getChanges());
        entry(prefix + CampaignKeys.POSITION, Triples.text(station.getPosition()));
        entry(prefix + CampaignKeys.FRAME, station.getFrame());
        entry(prefix + CampaignKeys.EPOCH, station.getEpoch());
        entry(prefix + CampaignKeys.VELOCITY, Triples.text(station.getVelocity()));
    }

    private void changes(String prefix, EMap<String, String> changes) {
        for (var change : changes) {
            text.append(TypedText.line(prefix + change.getKey(), change.getValue()));
        }
    }

    private void entry(String key, @Nullable Object value) {
        if (value != null && !value.toString().isEmpty()) {
            text.append(TypedText.line(key, value.toString()));
        }
    }
}
