package org.brume.formats.navigation;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Problem;
import org.brume.formats.FileInfo;
import org.brume.formats.table.Damage;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads the GLONASS frequency channels from navigation files of RINEX 2, 3 and 4. */
public final class GlonassChannelReader {
    /** The range that RINEX 2.11 and later allow. */
    private static final int LOWEST = -7;

    private static final int HIGHEST = 13;

    private GlonassChannelReader() {}

    /** The channels, in the order of the satellites. One whose records disagree is left out with a warning. */
    public static Map<Satellite, Integer> read(Source source, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            var records = new GlonassRecords(lines);
            Map<Satellite, Integer> channels = new TreeMap<>();
            Set<Satellite> doubtful = new HashSet<>();
            boolean cut = false;
            while (!cut && records.next()) {
                int slot = records.slot();
                int line = lines.number();
                OptionalInt channel = records.channel();
                cut = channel.isEmpty();
                if (!cut && slot > 0) {
                    var satellite = new Satellite(GnssSystem.GLONASS, slot);
                    int value = channel.getAsInt();
                    String doubt = doubt(channels.getOrDefault(satellite, value), value);
                    channels.put(satellite, value);
                    if (!doubt.isEmpty() && doubtful.add(satellite)) {
                        String cause = satellite + " has " + doubt + ", so this file gives it none";
                        warnings.accept(new Problem(source.name(), line, cause, "Use another navigation file."));
                    }
                }
            }
            if (channels.isEmpty()) {
                throw Damage.nothingUsable(lines, "GLONASS records");
            }
            if (cut || records.endsWithinLine()) {
                warnings.accept(Damage.truncated(lines, "it ends within a record"));
            }
            channels.keySet().removeAll(doubtful);
            return Collections.unmodifiableMap(channels);
        }
    }

    /** The epoch of the first GLONASS record; a file without one is of no use. */
    public static FileInfo head(Source source) {
        try (Lines lines = Lines.open(source)) {
            var records = new GlonassRecords(lines);
            return records.next()
                    ? new FileInfo.NavigationInfo(records.epoch())
                    : new FileInfo.Unused("a RINEX navigation file without GLONASS records");
        }
    }

    /** Empty if the channel can be trusted. */
    private static String doubt(int earlier, int channel) {
        if (channel < LOWEST || channel > HIGHEST) {
            return "the impossible frequency channel " + channel;
        }
        return earlier == channel ? "" : "both frequency channels " + earlier + " and " + channel;
    }
}
