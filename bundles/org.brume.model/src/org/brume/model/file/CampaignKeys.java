package org.brume.model.file;

import java.util.List;
import org.brume.model.strategy.StationSettings;

/** The keys that a campaign file has beside those of a strategy. */
public final class CampaignKeys {
    public static final String INPUT = "input";
    public static final String STRATEGY = "strategy";
    public static final String STATIONS = "stations";
    static final String FROM = "from";
    static final String TO = "to";
    static final List<String> GENERAL = List.of(INPUT, STRATEGY, STATIONS, FROM, TO);

    static final String STATION = "station";
    static final String POSITION = "position";
    static final String FRAME = "frame";
    static final String EPOCH = "epoch";
    static final String VELOCITY = "velocity";
    static final List<String> OF_STATION = List.of(POSITION, FRAME, EPOCH, VELOCITY);

    private CampaignKeys() {}

    /** What the keys of one station start with. */
    public static String prefix(StationSettings station) {
        return STATION + "." + station.getId() + ".";
    }
}
