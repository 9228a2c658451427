package org.brume.formats.observation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Setup;
import org.brume.core.observation.Track;
import org.brume.core.problem.Problem;
import org.brume.core.time.Epoch;
import org.brume.formats.text.Lines;
import org.jspecify.annotations.Nullable;

/** Gathers the epochs of one file in the order in which they come. An epoch without a wanted value is not kept. */
final class Collector {
    private static final GnssSystem[] SYSTEMS = GnssSystem.values();

    private final Lines lines;
    private final Header header;
    private final Set<GnssSystem> wanted;
    private final Consumer<Problem> warnings;
    private final Set<String> warned = new HashSet<>();
    private final @Nullable GnssSystem[] byLetter = new @Nullable GnssSystem[256];
    private final @Nullable TrackBuilder[] tracks = new @Nullable TrackBuilder[Satellite.INDEX_COUNT];
    private final List<TrackBuilder> inEpoch = new ArrayList<>();
    private final BitSet namedInEpoch = new BitSet(Satellite.INDEX_COUNT);
    private final int[] skippedInEpoch = new int[SYSTEMS.length];
    private final int[] skipped = new int[SYSTEMS.length];
    private final List<Setup> setups = new ArrayList<>();
    private final BitSet powerFailures = new BitSet();
    private long[] times = new long[1024];
    private int size;

    Collector(Lines lines, Header header, Set<GnssSystem> wanted, Consumer<Problem> warnings) {
        this.lines = lines;
        this.header = header;
        this.wanted = wanted;
        this.warnings = warnings;
        for (GnssSystem system : SYSTEMS) {
            byLetter[system.letter()] = system;
        }
    }

    /** Where the values of the satellite that is named at a column go; null if they are not to be decoded. */
    @Nullable
    TrackBuilder startSatellite(byte[] text, int column) {
        char letter = header.dialect().systemLetter((char) (text[column] & 0xff));
        int tens = text[column + 1] == ' ' ? 0 : text[column + 1] - '0';
        int units = text[column + 2] - '0';
        if (tens < 0 || tens > 9 || units < 0 || units > 9 || letter < 'A' || letter > 'Z') {
            throw lines.error("\"" + nameAt(text, column) + "\" is not the name of a satellite");
        }
        GnssSystem system = byLetter[letter];
        int number = 10 * tens + units;
        if (system != null && !wanted.contains(system)) {
            skippedInEpoch[system.ordinal()]++;
            return null;
        }
        if (system == null || number == 0) {
            warnOnce("the satellite " + nameAt(text, column) + " is unknown and left out");
            return null;
        }
        int index = 100 * system.ordinal() + number;
        if (namedInEpoch.get(index)) {
            warnOnce(nameAt(text, column) + " appears twice in an epoch; its first record is used");
            return null;
        }
        namedInEpoch.set(index);
        TrackBuilder track = tracks[index];
        if (track == null) {
            track = new TrackBuilder(new Satellite(system, number), lines);
            tracks[index] = track;
        }
        track.startRow(size, header.types().layout(system));
        inEpoch.add(track);
        return track;
    }

    /** The phases do not continue from the epochs so far to the next one that is kept. */
    void interrupt() {
        powerFailures.set(size);
    }

    void keepEpoch(Epoch time, Setup setup) {
        for (int i = 0; i < skipped.length; i++) {
            skipped[i] += skippedInEpoch[i];
        }
        for (TrackBuilder track : inEpoch) {
            if (track.hasRowAt(size)) {
                if (size == times.length) {
                    times = Arrays.copyOf(times, 2 * size);
                }
                times[size++] = time.nanos();
                setups.add(setup);
                break;
            }
        }
        endEpoch();
    }

    void discardEpoch() {
        for (TrackBuilder track : inEpoch) {
            track.discard(size);
        }
        endEpoch();
    }

    private void endEpoch() {
        inEpoch.clear();
        namedInEpoch.clear();
        Arrays.fill(skippedInEpoch, 0);
    }

    Map<GnssSystem, Integer> skipped() {
        Map<GnssSystem, Integer> counts = new EnumMap<>(GnssSystem.class);
        for (GnssSystem system : SYSTEMS) {
            if (skipped[system.ordinal()] > 0) {
                counts.put(system, skipped[system.ordinal()]);
            }
        }
        return Collections.unmodifiableMap(counts);
    }

    Batch finish() {
        List<Track> built = new ArrayList<>();
        for (TrackBuilder builder : tracks) {
            if (builder != null) {
                Track track = withKnownBands(builder.build());
                if (!track.measurements().isEmpty()) {
                    built.add(track);
                }
            }
        }
        return new Batch(Arrays.copyOf(times, size), setups, powerFailures.get(0, size), built);
    }

    /** Judged by the values and not by the header, where RINEX 2 lists the bands of all systems together. */
    private Track withKnownBands(Track track) {
        GnssSystem system = track.satellite().system();
        Map<String, Measurements> known = new TreeMap<>(track.measurements());
        for (String type : track.measurements().keySet()) {
            if (type.length() < 2 || Double.isNaN(new Band(system, type.charAt(1) - '0').frequency())) {
                known.remove(type);
                String cause = "the " + system.label() + " signal " + type + " is unknown and left out";
                if (warned.add(cause)) {
                    warnings.accept(new Problem(lines.source().name(), 0, cause, ""));
                }
            }
        }
        return new Track(track.satellite(), track.epochs(), Collections.unmodifiableMap(known));
    }

    private void warnOnce(String cause) {
        if (warned.add(cause)) {
            warnings.accept(lines.problem(cause, ""));
        }
    }

    private static String nameAt(byte[] text, int column) {
        return new String(text, column, 3, StandardCharsets.ISO_8859_1);
    }
}
