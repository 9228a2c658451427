package org.brume.formats.observation;

import org.brume.core.time.TimeScale;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.text.Lines;

/**
 * What the first lines of an observation file say about its form.
 *
 * @param version of RINEX, in hundredths: 211 for 2.11
 * @param compact whether the records are compressed after Hatanaka (2008)
 * @param system the letter of the file's satellite system, M for mixed
 */
record Dialect(int version, boolean compact, char system) {
    /** Reads up to and including the line RINEX VERSION / TYPE. */
    static Dialect read(Lines lines) {
        if (!lines.next()) {
            throw lines.error("the file is empty", "Get the file again from its source.");
        }
        boolean compact = HeaderLines.label(lines).startsWith("CRINEX VERS");
        double compactVersion = compact ? lines.decimal(0, 20, "the compact RINEX version") : 0;
        if (compact) {
            if (compactVersion != 1 && compactVersion != 3) {
                throw lines.error(
                        "compact RINEX version " + lines.text(0, 20) + " is not supported",
                        "Expand the file with CRX2RNX; Brume reads versions 1.0 and 3.0.");
            }
            Header.nextLine(lines);
            Header.nextLine(lines);
        }
        if (!HeaderLines.label(lines).startsWith("RINEX VERSION") || Character.toUpperCase(lines.at(20)) != 'O') {
            throw lines.error("this is not the line RINEX VERSION / TYPE of an observation file");
        }
        long version = Math.round(100 * lines.decimal(0, 20, "the RINEX version"));
        if (version < 200 || version >= 500) {
            throw lines.error(
                    "RINEX version " + lines.text(0, 20) + " is not supported", "Convert the file to RINEX 2, 3 or 4.");
        }
        if (compact && (compactVersion == 1) != (version < 300)) {
            throw lines.error("compact RINEX " + compactVersion + " cannot hold RINEX " + lines.text(0, 20));
        }
        return new Dialect((int) version, compact, Character.toUpperCase(lines.at(40)));
    }

    boolean isVersion2() {
        return version < 300;
    }

    /** A blank system letter means the system of the file, and GPS in a mixed one. */
    char systemLetter(char written) {
        if (written != ' ') {
            return written;
        }
        return system == ' ' || system == 'M' ? 'G' : system;
    }

    /** The time scale of a file that names none. */
    TimeScale defaultScale() {
        return switch (system) {
            case 'R' -> TimeScale.UTC;
            case 'C' -> TimeScale.BEIDOU;
            default -> TimeScale.GPS;
        };
    }
}
