package org.brume.formats.meteo;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherRecords;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.table.Comments;
import org.brume.formats.table.Fields;
import org.brume.formats.text.TextOutput;

/** Writes weather records as RINEX 3.05. */
public final class MeteoWriter {
    private static final double MISSING = -999.9;

    private MeteoWriter() {}

    /**
     * Writes values to 0.1 hPa, 0.1 K and 0.1 %, at epochs rounded to the second, and closes the stream.
     *
     * @param sensorPosition of the barometer, Earth-fixed, m; zero if unknown. It is written only if the records state
     *     the barometer's height
     */
    public static void write(WeatherRecords records, Vector3 sensorPosition, List<String> comments, OutputStream stream)
            throws IOException {
        try (TextOutput out = new TextOutput(stream)) {
            writeHeader(out, records, sensorPosition, comments);
            for (int row = 0; row < records.times().length; row++) {
                long seconds = Math.floorDiv(records.times()[row] + Epoch.NANOS_PER_SECOND / 2, Epoch.NANOS_PER_SECOND);
                double second = Fields.writeUpToMinute(out, new Epoch(seconds * Epoch.NANOS_PER_SECOND), 5, 3);
                out.fixed(second, 3, 0);
                writeValue(out, records.pressure()[row] / 100);
                writeValue(out, records.temperature()[row] - MeteoReader.ZERO_CELSIUS);
                writeValue(out, records.relativeHumidity()[row] * 100);
                out.newLine();
            }
        }
    }

    private static void writeHeader(TextOutput out, WeatherRecords records, Vector3 sensor, List<String> comments)
            throws IOException {
        String marker = records.markerName().isBlank() ? records.station() : records.markerName();
        HeaderLines.write(out, "RINEX VERSION / TYPE", "     3.05           METEOROLOGICAL DATA");
        HeaderLines.write(out, "PGM / RUN BY / DATE", "Brume");
        Comments.write(out, comments);
        HeaderLines.write(out, "COMMENT", "%.1f marks a missing value", MISSING);
        HeaderLines.write(out, "MARKER NAME", "%s", marker);
        HeaderLines.write(out, "# / TYPES OF OBSERV", "     3    PR    TD    HR");
        double accuracyHectopascals = records.pressureAccuracy().orElse(0) / 100;
        // One decimal, as the format has it, would turn a good barometer's accuracy into "unknown".
        HeaderLines.write(out, "SENSOR MOD/TYPE/ACC", "%53.2f    PR", accuracyHectopascals);
        HeaderLines.write(out, "SENSOR MOD/TYPE/ACC", "%53.1f    TD", 0.0);
        HeaderLines.write(out, "SENSOR MOD/TYPE/ACC", "%53.1f    HR", 0.0);
        Vector3 position = records.barometerHeight().isPresent() ? sensor : Vector3.ZERO;
        HeaderLines.write(
                out,
                "SENSOR POS XYZ/H",
                "%14.4f%14.4f%14.4f%14.4f PR",
                position.x(),
                position.y(),
                position.z(),
                records.barometerHeight().orElse(0));
        HeaderLines.write(out, "END OF HEADER", "");
    }

    private static void writeValue(TextOutput out, double value) throws IOException {
        out.fixed(Double.isNaN(value) ? MISSING : value, 7, 1);
    }
}
