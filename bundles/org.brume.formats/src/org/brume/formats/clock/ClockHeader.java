package org.brume.formats.clock;

import java.util.Locale;
import org.brume.core.time.TimeScale;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.text.Lines;

/**
 * The header of a RINEX clock file.
 *
 * @param shift by how many columns the fields after a record's name lie further right than in version 3.00
 */
record ClockHeader(String agency, TimeScale scale, int shift) {
    private static final String VERSION_LABEL = "RINEX VERSION / TYPE";

    /** Version 3.04 widened names from four characters to nine, and moved the labels by as much. */
    private static final int WIDENING = 5;

    static ClockHeader read(Lines lines) {
        Damage.nextHeaderLine(lines);
        int labelColumn = HeaderLines.LABEL_COLUMN;
        if (!label(lines, labelColumn).equals(VERSION_LABEL)) {
            labelColumn += WIDENING;
        }
        if (!label(lines, labelColumn).equals(VERSION_LABEL)
                || !lines.text(20, 22).startsWith("C")) {
            throw lines.error("this is no RINEX clock file", "Give a file whose first line names the type C.");
        }
        long hundredths = Math.round(100 * lines.decimal(0, 20, "the version"));
        if (hundredths < 200 || hundredths > 304) {
            throw lines.error(
                    "RINEX clock version " + lines.text(0, 20) + " is not supported",
                    "Use a file of version 2.00 to 3.04.");
        }
        String system = lines.text(40, 43);
        String agency = "";
        TimeScale scale = null;
        for (String label = ""; !label.equals("END OF HEADER"); ) {
            Damage.nextHeaderLine(lines);
            label = label(lines, labelColumn);
            if (label.equals("ANALYSIS CENTER")) {
                agency = lines.text(0, 3);
            } else if (label.equals("TIME SYSTEM ID") && !lines.isBlank(0, labelColumn)) {
                scale = Fields.timeScale(lines, lines.text(0, 10));
            }
        }
        if (scale == null && (system.equals("R") || system.equals("C"))) {
            throw lines.error(
                    "the header of this GLONASS or BeiDou file names no time system",
                    "Add a TIME SYSTEM ID line, since the epochs may or may not be in GPS time.");
        }
        return new ClockHeader(agency, scale == null ? TimeScale.GPS : scale, hundredths == 304 ? WIDENING : 0);
    }

    private static String label(Lines lines, int column) {
        return lines.text(column, column + 20).toUpperCase(Locale.ROOT);
    }
}
