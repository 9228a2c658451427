package org.brume.formats.sp3;

import org.brume.core.time.Epoch;
import org.brume.core.time.TimeScale;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.text.Lines;

/**
 * What the header of an SP3 file announces.
 *
 * @param orbitType such as FIT, or EXT for a prediction
 * @param start as written, in the file's time scale
 * @param interval s
 */
record Sp3Header(
        String agency,
        String frame,
        String dataUsed,
        String orbitType,
        TimeScale scale,
        Epoch start,
        int epochCount,
        double interval) {

    /** Ten years, in s: keeps a damaged header from overflowing an epoch. */
    private static final double LONGEST_SPAN = 3.2e8;

    /** Reads up to the first epoch line, and holds that. */
    static Sp3Header read(Lines lines) {
        Damage.nextHeaderLine(lines);
        checkVersion(lines);
        Epoch start = Fields.epoch(lines, 3, 7, 3, 31);
        int epochCount = lines.integer(32, 39, "the number of epochs");
        String dataUsed = lines.text(40, 45);
        String frame = lines.text(46, 51);
        String orbitType = lines.text(52, 55);
        String agency = lines.text(56, 60);

        Damage.nextHeaderLine(lines);
        if (!lines.has(0, "##")) {
            throw lines.error("the second line of the header does not start with ##");
        }
        double interval = lines.decimal(24, 38, "the interval");
        if (epochCount < 0 || interval < 0 || epochCount * interval > LONGEST_SPAN) {
            throw lines.error("the header announces " + epochCount + " epochs, " + interval + " s apart");
        }
        return new Sp3Header(agency, frame, dataUsed, orbitType, readScale(lines), start, epochCount, interval);
    }

    private static void checkVersion(Lines lines) {
        if (lines.at(0) != '#') {
            throw lines.error("this is no SP3 file: it does not start with #", "Give an orbit file in SP3 format.");
        }
        if (lines.at(1) < 'a' || lines.at(1) > 'd') {
            throw lines.error(
                    "SP3 version \"" + lines.at(1) + "\" is not supported", "Use a file of version a, b, c or d.");
        }
    }

    /** The first %c line names the time system; versions a and b keep a placeholder there and are in GPS time. */
    private static TimeScale readScale(Lines lines) {
        TimeScale scale = null;
        for (Damage.nextHeaderLine(lines); lines.at(0) != '*'; Damage.nextHeaderLine(lines)) {
            if (lines.at(0) == 'P') {
                throw lines.error("a position comes before the first epoch line");
            }
            if (lines.has(0, "EOF")) {
                throw Damage.nothingUsable(lines, "orbits");
            }
            if (scale == null && lines.has(0, "%c")) {
                String code = lines.text(9, 12);
                scale = code.isEmpty() || code.equals("ccc") ? TimeScale.GPS : Fields.timeScale(lines, code);
            }
        }
        lines.hold();
        return scale == null ? TimeScale.GPS : scale;
    }

    Epoch first() {
        return scale.toGps(start);
    }

    Epoch last() {
        return scale.toGps(start.plusSeconds(Math.max(0, epochCount - 1) * interval));
    }

    boolean isBroadcast() {
        return orbitType.equals("BCT") || dataUsed.startsWith("BRDC");
    }

    boolean isPrediction() {
        return orbitType.equals("EXT");
    }
}
