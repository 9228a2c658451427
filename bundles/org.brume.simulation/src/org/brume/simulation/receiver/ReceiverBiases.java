package org.brume.simulation.receiver;

import org.brume.core.gnss.GnssSystem;
import org.brume.simulation.network.Station;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Fleet;
import org.brume.simulation.space.Transmitter;

/** A receiver's hardware delays, which hold for the whole campaign. Carriers are counted from 0. */
public final class ReceiverBiases {
    /** m: 10 to 60 ns, of either sign. */
    private static final double LEAST_INTER_SYSTEM = 3;

    private static final double MOST_INTER_SYSTEM = 18;
    /** Between the codes of a system's two carriers, m. */
    private static final double MOST_DIFFERENTIAL = 3;
    /** m for each channel. */
    private static final double LEAST_SLOPE = 0.2;

    private static final double MOST_SLOPE = 0.5;
    /** Of one channel and carrier about the slope, m. */
    private static final double MOST_SCATTER = 0.4;

    private final Seed seed;

    public ReceiverBiases(Station station) {
        seed = station.seed().of("biases");
    }

    /** In the ionosphere-free code, m. That of GPS is 0, since it cannot be told from the clock. */
    public double interSystem(GnssSystem system) {
        return system == GnssSystem.GPS ? 0 : signed(of(system).of("code"), LEAST_INTER_SYSTEM, MOST_INTER_SYSTEM);
    }

    /** What a GLONASS satellite's ionosphere-free code has beyond its system's bias, m. The mean over all is 0. */
    public double interChannel(Transmitter transmitter) {
        return transmitter.carriers().ionosphereFree(interChannel(transmitter, 0), interChannel(transmitter, 1));
    }

    /** m. */
    double code(Transmitter transmitter, int carrier) {
        GnssSystem system = transmitter.satellite().system();
        double differential = of(system).of("differential").between(-MOST_DIFFERENTIAL, MOST_DIFFERENTIAL);
        return interSystem(system)
                + differential * Transmitter.dispersion(transmitter.carriers(), carrier)
                + interChannel(transmitter, carrier);
    }

    /** Cycles; the same for all satellites of a system. */
    double phase(GnssSystem system, int carrier) {
        return of(system).of("phase").of(carrier).between(-0.5, 0.5);
    }

    private double interChannel(Transmitter transmitter, int carrier) {
        if (transmitter.satellite().system() != GnssSystem.GLONASS) {
            return 0;
        }
        double mean = Fleet.GLONASS_CHANNELS.stream()
                .mapToDouble(channel -> onChannel(channel, carrier))
                .average()
                .orElseThrow();
        return onChannel(transmitter.channel(), carrier) - mean;
    }

    private double onChannel(int channel, int carrier) {
        return channel * signed(seed.of("slope"), LEAST_SLOPE, MOST_SLOPE)
                + seed.of("channel").of(channel).of(carrier).between(-MOST_SCATTER, MOST_SCATTER);
    }

    private Seed of(GnssSystem system) {
        return seed.of(system.label());
    }

    private static double signed(Seed own, double least, double most) {
        return Math.copySign(own.between(least, most), own.of("sign").between(-1, 1));
    }
}
