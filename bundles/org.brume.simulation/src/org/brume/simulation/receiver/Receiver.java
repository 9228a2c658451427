package org.brume.simulation.receiver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.Sight;
import org.brume.simulation.network.Station;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Day;
import org.brume.simulation.space.Transmitter;

/** Records the satellites above 5° for one session. It locks anew at its start, and reports that. */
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
    private final Session session;
    private final List<Transmitter> transmitters;
    private final ReceiverClock clock;
    private final BitSet outages;
    private final List<Channel> channels = new ArrayList<>();
    /** One for each satellite, so that no satellite's observations depend on which others there are. */
    private final List<Faults> faults = new ArrayList<>();
    /** For each satellite, the first epoch at which it can be above the mask. */
    private final int[] earliestRise;

    /** A scale of 1 is typical. */
    public Receiver(
            Station station, Day day, Session session, List<Transmitter> transmitters, Noise noise, double faultScale) {
        this.station = station;
        this.day = day;
        this.session = session;
        this.transmitters = transmitters;
        Seed seed = station.seed().of("receiver").of(day.index());
        clock = new ReceiverClock(station, day, session.first(), faultScale > 0);
        outages = new Faults(seed.of("faults"), faultScale).outages(session);
        ReceiverBiases biases = new ReceiverBiases(station);
        for (Transmitter transmitter : transmitters) {
            Seed own = seed.of(transmitter.satellite().index());
            channels.add(new Channel(transmitter, day, clock, biases, noise, own));
            faults.add(new Faults(own.of("faults"), faultScale));
        }
        earliestRise = new int[transmitters.size()];
    }

    /** Runs through the session; to be called once. */
    public Observations observe(SignalPaths paths, Witness witness) throws IOException {
        long[] tags = day.times(Day.INTERVAL);
        long[] times = new long[tags.length];
        int count = 0;
        for (int epoch = session.first(); epoch < session.end(); epoch++) {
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
                glonassChannels());
    }

    /** Of what was observed, by satellite and time. */
    public List<Stretch> stretches() {
        return channels.stream().flatMap(Channel::stretches).toList();
    }

    private Map<Satellite, Integer> glonassChannels() {
        return transmitters.stream()
                .filter(transmitter -> transmitter.satellite().system() == GnssSystem.GLONASS)
                .collect(Collectors.toMap(Transmitter::satellite, Transmitter::channel));
    }

    private List<Slant> observe(SignalPaths paths, int epoch, int fileEpoch, boolean listening) {
        SignalPaths.Moment moment = paths.moment((double) epoch * Day.INTERVAL, clock.offset(epoch));
        List<Slant> recorded = new ArrayList<>();
        for (int i = 0; i < transmitters.size(); i++) {
            if (epoch < earliestRise[i]) {
                continue;
            }
            Sight sight = paths.sight(transmitters.get(i), moment);
            if (sight.elevation() < MASK) {
                earliestRise[i] = epoch + (int) ((MASK - sight.elevation()) / FASTEST_RISE);
                continue;
            }
            Signal signal = paths.signal(transmitters.get(i), sight, moment);
            if (channels.get(i)
                    .receive(signal, epoch, fileEpoch, listening, faults.get(i).next())) {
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
