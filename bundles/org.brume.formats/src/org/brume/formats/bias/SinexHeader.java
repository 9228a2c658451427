package org.brume.formats.bias;

import java.util.Locale;
import java.util.Optional;
import org.brume.core.time.Epoch;
import org.brume.core.time.TimeScale;
import org.brume.formats.FileInfo;
import org.brume.formats.sinex.SinexTimes;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;

/** What a Bias-SINEX file says before its solution. */
record SinexHeader(FileInfo.BiasInfo info, TimeScale scale, boolean referToPhaseCentres) {
    static final String SIGNATURE = "%=BIA";

    /** Stands for a start that is left open. */
    static final Epoch OPEN_START = new Epoch(0);

    /** Stands for an end that is left open. */
    static final Epoch OPEN_END = Epoch.of(2200, 1, 1, 0, 0, 0);

    static boolean isSupported(Lines firstLine) {
        return firstLine.has(SIGNATURE.length(), " 1.0");
    }

    /** Reads from the current line, which is the first, to the one that opens the solution. */
    static SinexHeader read(Lines lines) {
        if (!isSupported(lines)) {
            throw lines.error(
                    "Bias-SINEX version \"" + lines.text(6, 10) + "\" is not supported", "Use a file of version 1.00.");
        }
        String agency = lines.text(11, 14);
        Optional<Epoch> from = SinexTimes.read(lines, 34, 4, "the start of the data");
        Optional<Epoch> until = SinexTimes.read(lines, 49, 4, "the end of the data");
        TimeScale scale = TimeScale.GPS;
        boolean modelNamed = false;
        Optional<Boolean> stated = Optional.empty();
        var words = new Words(lines);
        for (Damage.nextHeaderLine(lines); !lines.has(0, "+BIAS/SOLUTION"); Damage.nextHeaderLine(lines)) {
            // The two keywords on antennas are younger than the format, so they may stand in comments.
            boolean comment = lines.at(0) == '*';
            if (words.split(comment ? 1 : 0) < 2) {
                continue;
            }
            String keyword = words.text(0);
            String value = words.text(1).toUpperCase(Locale.ROOT);
            if (keyword.equals("TIME_SYSTEM") && !comment) {
                scale = timeScale(lines, value);
            } else if (keyword.equals("APC_MODEL")) {
                modelNamed = !value.equals("NONE") && !value.equals("NO");
            } else if (keyword.equals("SATELLITE_ANTENNA_PCC_APPLIED_TO_MW_LC")) {
                if (!value.equals("YES") && !value.equals("NO")) {
                    throw lines.error(keyword + " must be YES or NO, not \"" + value + "\"");
                }
                stated = Optional.of(value.equals("YES"));
            }
        }
        var info = new FileInfo.BiasInfo(agency, toGps(from, scale, OPEN_START), toGps(until, scale, OPEN_END));
        return new SinexHeader(info, scale, stated.orElse(modelNamed));
    }

    static Epoch toGps(Optional<Epoch> reading, TimeScale scale, Epoch open) {
        return reading.isPresent() ? scale.toGps(reading.get()) : open;
    }

    private static TimeScale timeScale(Lines lines, String code) {
        return switch (code) {
            case "G", "E", "J", "I" -> TimeScale.GPS;
            case "C" -> TimeScale.BEIDOU;
            case "R" -> TimeScale.UTC;
            default -> Fields.timeScale(lines, code);
        };
    }
}
