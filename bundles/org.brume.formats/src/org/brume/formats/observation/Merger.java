package org.brume.formats.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Setup;
import org.brume.core.observation.Track;

/** Merges chosen epochs of several batches in time order. Of equal epochs the one that was added first is kept. */
final class Merger {
    private record Choice(Batch batch, BitSet epochs) {}

    /** A track with, for each epoch of its batch, the merged epoch or -1. */
    private record Piece(Track track, int[] targets) {}

    private final List<Choice> choices = new ArrayList<>();

    static Batch sorted(Batch batch) {
        var all = new BitSet();
        all.set(0, batch.times().length);
        var merger = new Merger();
        merger.add(batch, all);
        return merger.merge();
    }

    void add(Batch batch, BitSet epochs) {
        choices.add(new Choice(batch, epochs));
    }

    Batch merge() {
        long[] times = distinctTimes();
        var setups = new Setup[times.length];
        var taken = new BitSet();
        var powerFailures = new BitSet();
        Map<Satellite, List<Piece>> pieces = new TreeMap<>();
        for (Choice choice : choices) {
            Batch batch = choice.batch();
            var targets = new int[batch.times().length];
            for (int i = 0; i < targets.length; i++) {
                int found = Arrays.binarySearch(times, batch.times()[i]);
                targets[i] = choice.epochs().get(i) && !taken.get(found) ? found : -1;
                if (targets[i] >= 0) {
                    taken.set(found);
                    setups[found] = batch.setups().get(i);
                }
                // A power failure counts even if the epoch that reports it is not kept; -1 is before them all.
                int next = found >= 0 ? found : -found - 1;
                if (batch.powerFailures().get(i) && found != -1 && next < times.length) {
                    powerFailures.set(next);
                }
            }
            for (Track track : batch.tracks()) {
                pieces.computeIfAbsent(track.satellite(), satellite -> new ArrayList<>())
                        .add(new Piece(track, targets));
            }
        }
        List<Track> tracks = new ArrayList<>();
        for (Map.Entry<Satellite, List<Piece>> entry : pieces.entrySet()) {
            Track track = mergeTrack(entry.getKey(), entry.getValue(), times.length);
            if (!track.measurements().isEmpty()) {
                tracks.add(track);
            }
        }
        return new Batch(times, List.of(setups), powerFailures, tracks);
    }

    private long[] distinctTimes() {
        int count = 0;
        for (Choice choice : choices) {
            count += choice.epochs().cardinality();
        }
        var times = new long[count];
        for (Choice choice : choices) {
            for (int i = choice.epochs().nextSetBit(0);
                    i >= 0;
                    i = choice.epochs().nextSetBit(i + 1)) {
                times[--count] = choice.batch().times()[i];
            }
        }
        Arrays.sort(times);
        for (long time : times) {
            if (count == 0 || time != times[count - 1]) {
                times[count++] = time;
            }
        }
        return Arrays.copyOf(times, count);
    }

    private static Track mergeTrack(Satellite satellite, List<Piece> pieces, int epochCount) {
        var present = new BitSet(epochCount);
        for (Piece piece : pieces) {
            for (int epoch : piece.track().epochs()) {
                if (piece.targets()[epoch] >= 0) {
                    present.set(piece.targets()[epoch]);
                }
            }
        }
        var epochs = new int[present.cardinality()];
        var rowOfEpoch = new int[epochCount];
        for (int row = 0, epoch = present.nextSetBit(0); epoch >= 0; row++, epoch = present.nextSetBit(epoch + 1)) {
            epochs[row] = epoch;
            rowOfEpoch[epoch] = row;
        }
        Map<String, Measurements> merged = new TreeMap<>();
        for (Piece piece : pieces) {
            for (Map.Entry<String, Measurements> entry :
                    piece.track().measurements().entrySet()) {
                Measurements target = merged.get(entry.getKey());
                if (target == null) {
                    target = new Measurements(new double[epochs.length], new byte[epochs.length]);
                    Arrays.fill(target.values(), Double.NaN);
                }
                if (copy(piece, entry.getValue(), rowOfEpoch, target)) {
                    merged.put(entry.getKey(), target);
                }
            }
        }
        return new Track(satellite, epochs, Collections.unmodifiableMap(merged));
    }

    /** False if there was no value to copy. */
    private static boolean copy(Piece piece, Measurements source, int[] rowOfEpoch, Measurements target) {
        int[] epochs = piece.track().epochs();
        boolean copied = false;
        for (int row = 0; row < epochs.length; row++) {
            int epoch = piece.targets()[epochs[row]];
            if (epoch >= 0 && !Double.isNaN(source.values()[row])) {
                target.values()[rowOfEpoch[epoch]] = source.values()[row];
                target.lossOfLock()[rowOfEpoch[epoch]] = source.lossOfLock()[row];
                copied = true;
            }
        }
        return copied;
    }
}
