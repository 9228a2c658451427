package org.brume.simulation.receiver;

import java.util.Map;
import java.util.stream.Collectors;
import org.brume.core.gnss.Satellite;
import org.brume.ppp.model.Sight;
import org.brume.simulation.air.AirColumn;
import org.brume.simulation.air.Atmosphere;
import org.brume.simulation.network.Station;
import org.brume.simulation.space.Constellation;
import org.brume.simulation.space.Day;
import org.brume.simulation.space.Transmitter;

/** The true geometry of an epoch, for tests outside this package. */
public final class TrueSights {
    private TrueSights() {}

    /** At a station whose clock does not jump. */
    public static Map<Satellite, Sight> at(
            Station station, Day day, Constellation constellation, Atmosphere atmosphere, int epoch) {
        AirColumn air = new AirColumn(atmosphere, station.site(), station.place(), day);
        SignalPaths paths = new SignalPaths(station, day, constellation.ephemeris(day), air);
        double clock = new ReceiverClock(station, day, epoch, false).offset(epoch);
        SignalPaths.Moment moment = paths.moment((double) epoch * Day.INTERVAL, clock);
        return constellation.transmitters().stream()
                .collect(Collectors.toMap(Transmitter::satellite, transmitter -> paths.sight(transmitter, moment)));
    }
}
