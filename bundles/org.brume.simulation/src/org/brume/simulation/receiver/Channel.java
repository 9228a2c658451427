package org.brume.simulation.receiver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.brume.core.gnss.Band;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Track;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Day;
import org.brume.simulation.space.Transmitter;

/** Tracks one satellite for a day: adds the receiver's clock, biases, ambiguities, noise and faults to its signals. */
final class Channel {
    private static final int LARGEST_AMBIGUITY = 100_000;

    private final Transmitter transmitter;
    private final Day day;
    private final ReceiverClock clock;
    // Apart from each other, so that switching faults on leaves the noise as it was.
    private final List<Noise.Source> noise = new ArrayList<>();
    private final SplittableRandom locks;
    /** m. */
    private final double[] codeBiases = new double[Transmitter.CARRIERS];
    /** Cycles. */
    private final double[] phaseBiases = new double[Transmitter.CARRIERS];

    private final int[] ambiguities = new int[Transmitter.CARRIERS];
    private final int[] epochs = new int[Day.EPOCHS];
    private final double[][] code = new double[ambiguities.length][Day.EPOCHS];
    private final double[][] phase = new double[ambiguities.length][Day.EPOCHS];
    private final byte[] lossOfLock = new byte[Day.EPOCHS];
    private final List<Stretch> ended = new ArrayList<>();
    private int rows;
    private int stretchStart;
    private int lastEpoch = Integer.MIN_VALUE;
    private int silentUntil;

    Channel(Transmitter transmitter, Day day, ReceiverClock clock, ReceiverBiases biases, Noise scales, Seed seed) {
        this.transmitter = transmitter;
        this.day = day;
        this.clock = clock;
        locks = seed.of("locks").random();
        for (int i = 0; i < Transmitter.CARRIERS; i++) {
            noise.add(scales.new Source(i, seed.of("noise").of(i)));
            codeBiases[i] = biases.code(transmitter, i);
            phaseBiases[i] = biases.phase(transmitter.satellite().system(), i);
        }
    }

    /**
     * Takes the signal of an epoch, and tells whether it was recorded.
     *
     * @param listening false during an outage
     * @param fileEpoch the epoch's index among those in the file
     */
    boolean receive(Signal signal, int epoch, int fileEpoch, boolean listening, Optional<Fault> fault) {
        measure(signal, epoch);
        if (fault.isPresent() && fault.get() instanceof Fault.Gap gap) {
            silentUntil = epoch + gap.epochs();
        }
        if (!listening || epoch < silentUntil) {
            return false;
        }
        boolean locksAnew = epoch != lastEpoch + 1;
        if (locksAnew || fault.isPresent() && fault.get() instanceof Fault.Slip) {
            current().ifPresent(ended::add);
            stretchStart = epoch;
        }
        if (locksAnew) {
            Arrays.setAll(ambiguities, carrier -> locks.nextInt(-LARGEST_AMBIGUITY, LARGEST_AMBIGUITY));
            lossOfLock[rows] = 1;
        }
        fault.ifPresent(this::suffer);
        for (int i = 0; i < ambiguities.length; i++) {
            phase[i][rows] =
                    phase[i][rows] / transmitter.signals().get(i).wavelength() + phaseBiases[i] + ambiguities[i];
        }
        lastEpoch = epoch;
        epochs[rows++] = fileEpoch;
        return true;
    }

    /** Fills the next row, in m. */
    private void measure(Signal signal, int epoch) {
        double elevation = signal.truth().elevation();
        for (int i = 0; i < ambiguities.length; i++) {
            code[i][rows] = signal.code()[i]
                    + Band.SPEED_OF_LIGHT * clock.offset(epoch)
                    + codeBiases[i]
                    + noise.get(i).code(elevation);
            phase[i][rows] = signal.phase()[i]
                    + Band.SPEED_OF_LIGHT * clock.phaseOffset(epoch)
                    + noise.get(i).phase(elevation, (double) epoch * Day.INTERVAL);
        }
    }

    private void suffer(Fault fault) {
        if (fault instanceof Fault.Slip slip) {
            ambiguities[0] += slip.first();
            ambiguities[1] += slip.second();
            if (slip.reported()) {
                lossOfLock[rows] = 1;
            }
        } else if (fault instanceof Fault.GrossError error) {
            code[error.carrier()][rows] += error.code();
            phase[error.carrier()][rows] += error.phase();
        }
    }

    Stream<Stretch> stretches() {
        return Stream.concat(ended.stream(), current().stream());
    }

    private Optional<Stretch> current() {
        return rows == 0
                ? Optional.empty()
                : Optional.of(new Stretch(
                        transmitter.satellite(),
                        day.time(stretchStart),
                        day.time(lastEpoch),
                        ambiguities[0],
                        ambiguities[1]));
    }

    Track track() {
        Map<String, Measurements> measurements = new LinkedHashMap<>();
        for (int i = 0; i < ambiguities.length; i++) {
            String signal = transmitter.signals().get(i).signal();
            measurements.put("C" + signal, new Measurements(Arrays.copyOf(code[i], rows), new byte[rows]));
            measurements.put(
                    "L" + signal, new Measurements(Arrays.copyOf(phase[i], rows), Arrays.copyOf(lossOfLock, rows)));
        }
        return new Track(transmitter.satellite(), Arrays.copyOf(epochs, rows), measurements);
    }
}
