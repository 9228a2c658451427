package org.brume.formats.observation;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.observation.Measurements;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.observation.Track;
import org.brume.formats.text.TextOutput;
import org.jspecify.annotations.Nullable;

/** Writes observations as RINEX 3.05 in GPS time. The same observations always give the same bytes. */
public final class ObservationWriter {
    private static final int VALUE_WIDTH = 14;
    private static final int FIELD_WIDTH = 16;

    /** A track with its columns in the order of the file's fields, and the row that is written next. */
    private static final class Rows {
        private final String name;
        private final int[] epochs;
        private final @Nullable Measurements[] fields;
        private int row;

        Rows(Track track, List<String> types) {
            name = track.satellite().toString();
            epochs = track.epochs();
            fields = new @Nullable Measurements[types.size()];
            for (int field = 0; field < fields.length; field++) {
                fields[field] = track.measurements().get(types.get(field));
            }
        }

        boolean isAt(int epoch) {
            return row < epochs.length && epochs[row] == epoch;
        }

        void writeNext(TextOutput out) throws IOException {
            out.left(name, 3);
            int blanksDue = 0;
            for (Measurements field : fields) {
                if (field == null || Double.isNaN(field.values()[row])) {
                    blanksDue += FIELD_WIDTH;
                    continue;
                }
                out.left("", blanksDue).fixed(field.values()[row], VALUE_WIDTH, 3);
                blanksDue = FIELD_WIDTH - VALUE_WIDTH;
                if (field.lossOfLock()[row] != 0) {
                    out.fixed(field.lossOfLock()[row], 1, 0);
                    blanksDue--;
                }
            }
            out.newLine();
            row++;
        }
    }

    private ObservationWriter() {}

    /**
     * Writes the whole file and leaves the stream open. Long comments are wrapped.
     *
     * @throws IllegalArgumentException if there is no epoch, a type is not of RINEX 3, or a value is too large for it
     */
    public static void write(Observations observations, List<String> comments, OutputStream stream) throws IOException {
        long[] times = observations.times();
        if (times.length == 0) {
            throw new IllegalArgumentException("a RINEX file needs at least one epoch");
        }
        Map<GnssSystem, List<String>> types = typesOf(observations);
        List<Rows> tracks = new ArrayList<>();
        for (Track track : observations.tracks()) {
            if (!track.measurements().isEmpty()) {
                tracks.add(new Rows(track, types.getOrDefault(track.satellite().system(), List.of())));
            }
        }
        var out = new TextOutput(stream);
        var header = new HeaderWriter(out);
        header.write(observations, types, comments);
        List<Setup> setups = Batch.of(observations).setups();
        for (int epoch = 0; epoch < times.length; epoch++) {
            if (epoch > 0 && !Batch.sameEquipment(setups.get(epoch - 1), setups.get(epoch))) {
                writeEpochLine(out, times[epoch], EpochLine.NEW_HEADER, HeaderWriter.SETUP_LINES);
                header.writeSetup(setups.get(epoch));
            }
            int count = 0;
            for (Rows track : tracks) {
                count += track.isAt(epoch) ? 1 : 0;
            }
            int flag = observations.powerFailures().get(epoch) ? EpochLine.POWER_FAILURE : 0;
            writeEpochLine(out, times[epoch], flag, count);
            for (Rows track : tracks) {
                if (track.isAt(epoch)) {
                    track.writeNext(out);
                }
            }
        }
        out.flush();
    }

    /** By signal, the code before the phase. */
    private static Map<GnssSystem, List<String>> typesOf(Observations observations) {
        Map<GnssSystem, List<String>> types = new EnumMap<>(GnssSystem.class);
        for (Track track : observations.tracks()) {
            for (String type : track.measurements().keySet()) {
                if (type.length() != 3) {
                    throw new IllegalArgumentException(type + " is not an observation type of RINEX 3");
                }
                List<String> listed = types.computeIfAbsent(track.satellite().system(), system -> new ArrayList<>());
                if (!listed.contains(type)) {
                    listed.add(type);
                }
            }
        }
        for (List<String> listed : types.values()) {
            listed.sort(Comparator.comparing((String type) -> type.substring(1) + type.charAt(0)));
        }
        return types;
    }

    private static void writeEpochLine(TextOutput out, long nanos, int flag, int count) throws IOException {
        LocalDateTime time = HeaderWriter.printable(nanos);
        out.put('>').fixed(time.getYear(), 5, 0);
        for (int part : new int[] {time.getMonthValue(), time.getDayOfMonth(), time.getHour(), time.getMinute()}) {
            out.put(' ').fixed(part / 10, 0).fixed(part % 10, 0);
        }
        out.fixed(time.getSecond() + time.getNano() / 1e9, 11, 7);
        out.fixed(flag, 3, 0).fixed(count, 3, 0).newLine();
    }
}
