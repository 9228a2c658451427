package org.brume.simulation.receiver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.brume.core.geodesy.Vector3;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.Sight;
import org.brume.ppp.orbit.SatelliteDay;
import org.brume.simulation.network.Station;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Constellation;
import org.brume.simulation.space.Day;

/** Records the satellites above 5° for one day. It locks anew at midnight, and reports that. */
public final class Receiver {
    /** Is told the truth of what was recorded, epoch by epoch. */
    @FunctionalInterface
    public interface Witness {
        void saw(Epoch time, List<Slant> slants) throws IOException;
    }

    private static final double MASK = Math.toRadians(5);
    /** rad from one epoch to the next: no satellite rises faster. */
    private static final double FASTEST_RISE = Math.toRadians(0.35);

    private final Station station;
    private final Day day;
    private final List<SatelliteDay> satellites;
    private final ReceiverClock clock;
    private final Faults faults;
    private final List<Channel> channels;
    /** For each satellite, the first epoch at which it can be above the mask. */
    private final int[] earliestRise;

    /** Scales of 1 are typical. */
    public Receiver(Station station, Day day, List<SatelliteDay> satellites, double noiseScale, double faultScale) {
        this.station = station;
        this.day = day;
        this.satellites = satellites;
        Seed seed = station.seed().of("receiver").of(day.index());
        clock = new ReceiverClock(station, day, faultScale > 0);
        faults = new Faults(seed.of("faults"), faultScale);
        channels = satellites.stream()
                .map(SatelliteDay::satellite)
                .map(satellite -> new Channel(satellite, clock, seed.of(satellite.index()), noiseScale))
                .toList();
        earliestRise = new int[satellites.size()];
    }

    /** Runs through the day; to be called once. */
    public Observations observe(SignalPaths paths, Witness witness) throws IOException {
        BitSet outages = faults.outages();
        long[] tags = day.times(Day.INTERVAL);
        long[] times = new long[tags.length];
        int count = 0;
        for (int epoch = 0; epoch < tags.length; epoch++) {
            List<Slant> slants = observe(paths, epoch, count, !outages.get(epoch));
            if (!slants.isEmpty()) {
                times[count++] = tags[epoch];
                witness.saw(new Epoch(tags[epoch]), slants);
            }
        }
        return new Observations(
                new Marker(station.id(), station.id(), "", roughPosition()),
                List.of(new Setup(day.midnight(), "SIMULATED", station.antenna().id(), station.eccentricity())),
                Arrays.copyOf(times, count),
                new BitSet(),
                channels.stream().map(Channel::track).toList(),
                Map.of());
    }

    private List<Slant> observe(SignalPaths paths, int epoch, int fileEpoch, boolean listening) {
        SignalPaths.Moment moment = paths.moment((double) epoch * Day.INTERVAL, clock.offset(epoch));
        List<Slant> recorded = new ArrayList<>();
        for (int i = 0; i < satellites.size(); i++) {
            if (epoch < earliestRise[i]) {
                continue;
            }
            Sight sight = Sight.of(satellites.get(i), Constellation.CARRIERS, moment.reception());
            if (sight.elevation() < MASK) {
                earliestRise[i] = epoch + (int) ((MASK - sight.elevation()) / FASTEST_RISE);
                continue;
            }
            Signal signal = paths.signal(sight, moment);
            if (channels.get(i).receive(signal, epoch, fileEpoch, listening, faults.next())) {
                recorded.add(signal.truth());
            }
        }
        return recorded;
    }

    /** To the metre, so that the header does not give the truth away. */
    private Vector3 roughPosition() {
        Vector3 marker = station.marker();
        return new Vector3(Math.rint(marker.x()), Math.rint(marker.y()), Math.rint(marker.z()));
    }
}
