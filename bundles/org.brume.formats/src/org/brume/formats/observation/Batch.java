package org.brume.formats.observation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.observation.Track;
import org.brume.core.time.Epoch;

/**
 * Observations whose epochs may repeat or be out of order.
 *
 * @param setups one for each epoch, whatever its own start says
 */
record Batch(long[] times, List<Setup> setups, BitSet powerFailures, List<Track> tracks) {
    static Batch of(Observations observations) {
        List<Setup> changes = observations.setups();
        List<Setup> setups = new ArrayList<>(observations.times().length);
        int current = 0;
        for (long time : observations.times()) {
            while (current + 1 < changes.size()
                    && changes.get(current + 1).from().nanos() <= time) {
                current++;
            }
            setups.add(changes.get(current));
        }
        return new Batch(observations.times(), setups, observations.powerFailures(), observations.tracks());
    }

    /** The number of epochs that are not later than the one before. */
    int stepsBack() {
        int count = 0;
        for (int i = 1; i < times.length; i++) {
            count += times[i] <= times[i - 1] ? 1 : 0;
        }
        return count;
    }

    /** For a batch with at least one epoch and no steps back. */
    Observations toObservations(Marker marker, Map<Satellite, Integer> glonassChannels) {
        List<Setup> changes = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            Setup setup = setups.get(i);
            if (i == 0 || !sameEquipment(setups.get(i - 1), setup)) {
                changes.add(new Setup(new Epoch(times[i]), setup.receiver(), setup.antenna(), setup.eccentricity()));
            }
        }
        return new Observations(
                marker, List.copyOf(changes), times, powerFailures, List.copyOf(tracks), glonassChannels);
    }

    static boolean sameEquipment(Setup first, Setup second) {
        return first == second
                || first.receiver().equals(second.receiver())
                        && first.antenna().equals(second.antenna())
                        && first.eccentricity().equals(second.eccentricity());
    }
}
