package org.brume.simulation.receiver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Track;
import org.brume.simulation.random.Seed;
import org.brume.simulation.space.Day;

/** Tracks one satellite for a day: adds the receiver's clock, ambiguities, noise and faults to its signals. */
final class Channel {
    private static final int LARGEST_AMBIGUITY = 100_000;

    private final Satellite satellite;
    private final ReceiverClock clock;
    private final double noiseScale;
    // Apart from each other, so that switching faults on leaves the noise as it was.
    private final SplittableRandom noise;
    private final SplittableRandom locks;
    private final int[] ambiguities = new int[Carrier.ALL.size()];
    private final int[] epochs = new int[Day.EPOCHS];
    private final double[][] code = new double[ambiguities.length][Day.EPOCHS];
    private final double[][] phase = new double[ambiguities.length][Day.EPOCHS];
    private final byte[] lossOfLock = new byte[Day.EPOCHS];
    private int rows;
    private int lastEpoch = Integer.MIN_VALUE;
    private int silentUntil;

    Channel(Satellite satellite, ReceiverClock clock, Seed seed, double noiseScale) {
        this.satellite = satellite;
        this.clock = clock;
        this.noiseScale = noiseScale;
        noise = seed.of("noise").random();
        locks = seed.of("locks").random();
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
        if (epoch != lastEpoch + 1) {
            Arrays.setAll(ambiguities, carrier -> locks.nextInt(-LARGEST_AMBIGUITY, LARGEST_AMBIGUITY));
            lossOfLock[rows] = 1;
        }
        fault.ifPresent(this::suffer);
        for (int i = 0; i < ambiguities.length; i++) {
            phase[i][rows] = phase[i][rows] / Carrier.ALL.get(i).wavelength() + ambiguities[i];
        }
        lastEpoch = epoch;
        epochs[rows++] = fileEpoch;
        return true;
    }

    /** Fills the next row, in m. */
    private void measure(Signal signal, int epoch) {
        // Noise grows with the path through the air and as the antenna's gain falls: fourfold at 7°.
        double weakness = noiseScale * 1.2 / (0.2 + Math.sin(signal.truth().elevation()));
        for (int i = 0; i < ambiguities.length; i++) {
            Carrier carrier = Carrier.ALL.get(i);
            code[i][rows] = signal.code()[i]
                    + Band.SPEED_OF_LIGHT * clock.offset(epoch)
                    + weakness * carrier.codeNoise() * noise.nextGaussian();
            phase[i][rows] = signal.phase()[i]
                    + Band.SPEED_OF_LIGHT * clock.phaseOffset(epoch)
                    + weakness * carrier.phaseNoise() * noise.nextGaussian();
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

    Track track() {
        Map<String, Measurements> measurements = new LinkedHashMap<>();
        for (int i = 0; i < ambiguities.length; i++) {
            String signal = Carrier.ALL.get(i).signal();
            measurements.put("C" + signal, new Measurements(Arrays.copyOf(code[i], rows), new byte[rows]));
            measurements.put(
                    "L" + signal, new Measurements(Arrays.copyOf(phase[i], rows), Arrays.copyOf(lossOfLock, rows)));
        }
        return new Track(satellite, Arrays.copyOf(epochs, rows), measurements);
    }
}
