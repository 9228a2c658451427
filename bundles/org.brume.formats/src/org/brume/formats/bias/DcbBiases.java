package org.brume.formats.bias;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Problem;
import org.brume.core.product.Bias;
import org.brume.core.product.Biases;
import org.brume.formats.FileInfo;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.table.SatelliteFilter;
import org.brume.formats.text.Lines;

/** The differential code biases of a Bernese DCB file, which has a table for each pair of codes. */
final class DcbBiases {
    private static final String HEADING = "DIFFERENTIAL (";
    private static final Set<String> PAIRS = Set.of("P1-C1", "P1-P2", "P2-C2");
    private static final Map<String, String> GPS_TYPES = Map.of("P1", "C1W", "C1", "C1C", "P2", "C2W", "C2", "C2X");
    private static final Map<String, String> GLONASS_TYPES = Map.of("P1", "C1P", "C1", "C1C", "P2", "C2P", "C2", "C2C");
    private static final int VALUE_END = 35;
    private static final int ROW_LENGTH = 47;

    private DcbBiases() {}

    /** Reads from the current line, which is the title. */
    static Biases read(Lines lines, SatelliteFilter filter, Consumer<Problem> warnings) {
        FileInfo.BiasInfo title = DcbTitle.read(lines)
                .orElseThrow(() -> lines.error(
                        "the line is neither the start of Bias-SINEX nor a DCB title with dates",
                        "Use the file as its centre published it, with a title such as \"YEAR 2020, MONTH 11\"."));
        List<Bias> entries = new ArrayList<>();
        String pair = "";
        int count = 0;
        while (Damage.skipBlankLines(lines)) {
            if (!lines.isTerminated() && lines.length() < ROW_LENGTH) {
                warnings.accept(Damage.truncated(lines, "its last line is cut"));
            } else if (lines.has(0, HEADING)) {
                pair = pair(lines);
            } else if (!pair.isEmpty() && !lines.has(0, "PRN") && !lines.has(0, "***") && !lines.has(0, "---")) {
                readRow(lines, filter, pair, title).ifPresent(entries::add);
                count++;
            }
        }
        if (count == 0) {
            throw Damage.nothingUsable(lines, "biases");
        }
        return new Biases(title.agency(), false, entries);
    }

    private static String pair(Lines lines) {
        String pair = lines.text(HEADING.length(), HEADING.length() + 5);
        if (!PAIRS.contains(pair)) {
            throw lines.error(
                    "the biases \"" + pair + "\" are not supported", "Use a file of P1-C1, P1-P2 or P2-C2 biases.");
        }
        return pair;
    }

    /** Empty for a receiver, which has its name from column 7 on, and for a satellite that is not wanted. */
    private static Optional<Bias> readRow(Lines lines, SatelliteFilter filter, String pair, FileInfo.BiasInfo title) {
        if (!lines.isBlank(3, 22)) {
            value(lines, "the bias");
            return Optional.empty();
        }
        int index = filter.index(lines, 0);
        if (index == SatelliteFilter.UNWANTED) {
            return Optional.empty();
        }
        Satellite satellite = SatelliteFilter.satellite(index);
        Map<String, String> types =
                switch (satellite.system()) {
                    case GPS -> GPS_TYPES;
                    case GLONASS -> GLONASS_TYPES;
                    default -> Map.of();
                };
        if (types.isEmpty()) {
            // P and C do not tell which signals of the other systems are meant.
            return Optional.empty();
        }
        String type = types.getOrDefault(pair.substring(0, 2), "");
        String otherType = types.getOrDefault(pair.substring(3), "");
        double value = value(lines, "the bias of " + Conflicts.signal(satellite, type, otherType));
        return Optional.of(new Bias(
                satellite, type, otherType, title.from(), title.until(), value * BiasReader.METRES_PER_NANOSECOND));
    }

    private static double value(Lines lines, String what) {
        if (lines.at(VALUE_END) > ' ') {
            throw lines.error(what + " is shifted: it must end in column " + VALUE_END);
        }
        return Fields.aligned(lines, 22, VALUE_END, what);
    }
}
