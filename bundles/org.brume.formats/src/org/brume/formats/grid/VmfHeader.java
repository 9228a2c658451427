package org.brume.formats.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.brume.core.grid.Lattice;
import org.brume.core.time.Epoch;
import org.brume.core.time.TimeScale;
import org.brume.formats.FileInfo.GridInfo.Kind;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;

/**
 * The lines with an exclamation mark that start a VMF grid.
 *
 * @param columns the number of values in a row
 */
record VmfHeader(Kind kind, int columns, Epoch time, Lattice lattice) {
    private static final Pattern TYPE = Pattern.compile("^! *Data_types: *(VMF1|VMF3|V3GR)\\b", Pattern.MULTILINE);
    private static final String COLUMNS = "(lat lon ah aw zhd zwd";

    /** South, north, west and east, and the steps of latitude and longitude, in degrees. */
    private static final Map<List<Double>, Lattice> RANGES = Map.of(
            List.of(-90.0, 90.0, 0.0, 360.0, 2.0, 2.5), Lattice.VMF1,
            List.of(-87.5, 87.5, 2.5, 357.5, 5.0, 5.0), Lattice.FIVE_DEGREES,
            List.of(-89.5, 89.5, 0.5, 359.5, 1.0, 1.0), Lattice.ONE_DEGREE);

    static boolean announces(String head) {
        return TYPE.matcher(head).find();
    }

    /** Leaves the cursor before the first row. */
    static VmfHeader read(Lines lines) {
        Words words = new Words(lines);
        String type = "";
        Epoch time = null;
        Lattice lattice = null;
        while (lines.next()) {
            if (lines.at(0) != '!' && !lines.isBlank()) {
                lines.hold();
                break;
            }
            int colon = lines.line().indexOf(':');
            words.split(colon + 1);
            switch (lines.text(1, colon)) {
                case "Data_types" -> type = type(lines, words);
                case "Epoch" -> time = time(lines, words);
                case "Range/resolution" -> lattice = lattice(lines, words);
                case "Scale_factor" -> {
                    if (words.count() != 1 || words.decimal(0, "the scale factor") != 1) {
                        throw lines.error("the scale factor is not 1, as it is in TU Wien's grids");
                    }
                }
                default -> {
                    // Version, source and comments say nothing of the numbers.
                }
            }
        }
        if (type.isEmpty() || time == null || lattice == null) {
            throw lines.error("the header of this VMF grid lacks Data_types, Epoch or Range/resolution");
        }
        return new VmfHeader(type.equals("VMF1") ? Kind.VMF1 : Kind.VMF3, type.equals("V3GR") ? 10 : 6, time, lattice);
    }

    private static String type(Lines lines, Words words) {
        if (!announces(lines.line()) || !words.text().contains(COLUMNS)) {
            throw lines.error("the data types are not those of VMF1, VMF3 or V3GR: \"" + words.text() + "\"");
        }
        return words.text().substring(0, 4);
    }

    private static Epoch time(Lines lines, Words words) {
        if (words.count() != 6) {
            throw lines.error("the epoch is not a year, month, day, hour, minute and second");
        }
        int[] fields = new int[5];
        Arrays.setAll(fields, word -> (int) words.decimal(word, "the epoch"));
        return TimeScale.UTC.toGps(
                lines.epoch(fields[0], fields[1], fields[2], fields[3], fields[4], words.decimal(5, "the epoch")));
    }

    private static Lattice lattice(Lines lines, Words words) {
        List<Double> range = new ArrayList<>();
        for (int word = 0; word < words.count(); word++) {
            range.add(words.decimal(word, "the range"));
        }
        if (!RANGES.containsKey(range)) {
            throw lines.error(
                    "the range and resolution \"" + words.text() + "\" are not those of a known grid",
                    "Give TU Wien's global grids of 1x1, 5x5 or 2.5x2 degrees.");
        }
        return RANGES.get(range);
    }
}
