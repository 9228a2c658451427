package org.brume.formats.observation;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Observations;
import org.brume.core.observation.Setup;
import org.brume.core.time.Epoch;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.text.TextOutput;

/** Writes the header lines of RINEX 3.05. */
final class HeaderWriter {
    /** The number of lines that {@link #writeSetup} writes. */
    static final int SETUP_LINES = 3;

    private static final int TYPES_PER_LINE = 13;
    private static final int CHANNELS_PER_LINE = 8;

    private final TextOutput out;

    HeaderWriter(TextOutput out) {
        this.out = out;
    }

    void write(Observations observations, Map<GnssSystem, List<String>> types, List<String> comments)
            throws IOException {
        long[] times = observations.times();
        char system = types.size() == 1 ? types.keySet().iterator().next().letter() : 'M';
        line("RINEX VERSION / TYPE", "%9s%11s%-20s%c", "3.05", "", "OBSERVATION DATA", system);
        // The date of the data stands in for that of writing, so that the same data give the same bytes.
        line("PGM / RUN BY / DATE", "%-40s%2$tY%2$tm%2$td %2$tH%2$tM%2$tS UTC", "Brume", printable(times[0]));
        for (String comment : comments) {
            for (int from = 0; from == 0 || from < comment.length(); from += HeaderLines.LABEL_COLUMN) {
                line("COMMENT", "%s", comment.substring(from));
            }
        }
        writeMarker(observations.marker());
        writeSetup(Batch.of(observations).setups().get(0));
        writeTypes(types);
        writeTime("TIME OF FIRST OBS", times[0]);
        writeTime("TIME OF LAST OBS", times[times.length - 1]);
        if (types.containsKey(GnssSystem.GLONASS)) {
            writeGlonass(observations.glonassChannels());
        }
        line("END OF HEADER", "");
    }

    private void writeMarker(Marker marker) throws IOException {
        line("MARKER NAME", "%s", marker.name().isEmpty() ? marker.station() : marker.name());
        if (!marker.number().isEmpty()) {
            line("MARKER NUMBER", "%.20s", marker.number());
        }
        line("OBSERVER / AGENCY", "");
        Vector3 position = marker.approximatePosition();
        line("APPROX POSITION XYZ", "%14.4f%14.4f%14.4f", position.x(), position.y(), position.z());
    }

    void writeSetup(Setup setup) throws IOException {
        AntennaId antenna = setup.antenna();
        Vector3 eastNorthUp = setup.eccentricity();
        line("REC # / TYPE / VERS", "%20s%.20s", "", setup.receiver());
        line("ANT # / TYPE", "%-20.20s%-16.16s%.4s", antenna.serial(), antenna.type(), antenna.radome());
        line("ANTENNA: DELTA H/E/N", "%14.4f%14.4f%14.4f", eastNorthUp.z(), eastNorthUp.x(), eastNorthUp.y());
    }

    private void writeTypes(Map<GnssSystem, List<String>> types) throws IOException {
        for (Map.Entry<GnssSystem, List<String>> entry : types.entrySet()) {
            String lead = String.format(
                    Locale.ROOT,
                    "%c  %3d",
                    entry.getKey().letter(),
                    entry.getValue().size());
            writeList("SYS / # / OBS TYPES", lead, entry.getValue(), TYPES_PER_LINE);
        }
        for (Map.Entry<GnssSystem, List<String>> entry : types.entrySet()) {
            for (String type : entry.getValue()) {
                if (type.startsWith("L")) {
                    line("SYS / PHASE SHIFT", "%c %s", entry.getKey().letter(), type);
                }
            }
        }
    }

    private void writeGlonass(Map<Satellite, Integer> channels) throws IOException {
        List<String> slots = new ArrayList<>();
        for (Map.Entry<Satellite, Integer> entry : new TreeMap<>(channels).entrySet()) {
            slots.add(String.format(Locale.ROOT, "%s %2d", entry.getKey(), entry.getValue()));
        }
        writeList("GLONASS SLOT / FRQ #", String.format(Locale.ROOT, "%3d", slots.size()), slots, CHANNELS_PER_LINE);
        line("GLONASS COD/PHS/BIS", ""); // blank where the biases are unknown
    }

    private void writeList(String label, String lead, List<String> items, int perLine) throws IOException {
        for (int from = 0; from == 0 || from < items.size(); from += perLine) {
            String part = String.join(" ", items.subList(from, Math.min(from + perLine, items.size())));
            line(label, "%s %s", from == 0 ? lead : " ".repeat(lead.length()), part);
        }
    }

    private void writeTime(String label, long nanos) throws IOException {
        LocalDateTime time = printable(nanos);
        line(
                label,
                "%6d%6d%6d%6d%6d%13.7f     GPS",
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute(),
                time.getSecond() + time.getNano() / 1e9);
    }

    /** Rounded to the 100 ns that RINEX prints, so that no second becomes 60. */
    static LocalDateTime printable(long nanos) {
        return new Epoch(Math.floorDiv(nanos + 50, 100) * 100).dateTime();
    }

    private void line(String label, String format, Object... arguments) throws IOException {
        HeaderLines.write(out, label, format, arguments);
    }
}
