package org.brume.formats.meteo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.problem.Problem;
import org.brume.formats.rinex.HeaderLines;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.text.Lines;

/**
 * The header of a RINEX meteorological file.
 *
 * @param types the codes of the values in a record, in their order
 * @param barometerHeight ellipsoidal, m
 * @param pressureAccuracy Pa
 */
record MeteoHeader(
        String markerName, List<String> types, OptionalDouble barometerHeight, OptionalDouble pressureAccuracy) {

    /** What fits into a record with one continuation line; RINEX defines ten types. */
    private static final int MOST_TYPES = 18;

    /** In m. More than this between the two heights of a sensor is worth 0.6 hPa, and hints at a geoid height. */
    private static final double HEIGHT_TOLERANCE = 5;

    /** In m; coordinates further from the ellipsoid are placeholders. */
    private static final double HIGHEST_SITE = 10_000;

    static MeteoHeader read(Lines lines, Consumer<Problem> warnings) {
        checkVersion(lines);
        String markerName = "";
        List<String> types = new ArrayList<>();
        int announced = 0;
        OptionalDouble height = OptionalDouble.empty();
        OptionalDouble accuracy = OptionalDouble.empty();
        for (String label = ""; !label.equals("END OF HEADER"); ) {
            Damage.nextHeaderLine(lines);
            label = HeaderLines.label(lines);
            boolean barometer = lines.text(56, 60).equals("PR");
            if (label.equals("MARKER NAME")) {
                markerName = lines.text(0, HeaderLines.LABEL_COLUMN);
            } else if (label.equals("# / TYPES OF OBSERV")) {
                announced = lines.isBlank(0, 6) ? announced : lines.integer(0, 6, "the number of types");
                readTypes(lines, types);
            } else if (barometer && label.equals("SENSOR POS XYZ/H")) {
                height = readHeight(lines, warnings);
            } else if (barometer && label.equals("SENSOR MOD/TYPE/ACC")) {
                double hectopascals = lines.optionalDecimal(46, 56, "the barometer's accuracy");
                accuracy = hectopascals > 0 ? OptionalDouble.of(100 * hectopascals) : OptionalDouble.empty();
            }
        }
        if (types.isEmpty()) {
            throw lines.error("the header has no line # / TYPES OF OBSERV that lists types");
        }
        if (announced != types.size()) {
            warnings.accept(lines.problem(
                    "the header announces " + announced + " types but lists " + types + ", and the list is used",
                    "Correct the line # / TYPES OF OBSERV."));
        }
        return new MeteoHeader(markerName, List.copyOf(types), height, accuracy);
    }

    private static void checkVersion(Lines lines) {
        Damage.nextHeaderLine(lines);
        if (!HeaderLines.label(lines).equals("RINEX VERSION / TYPE") || Character.toUpperCase(lines.at(20)) != 'M') {
            throw lines.error("this is no RINEX meteorological file", "Give a file whose first line names the type M.");
        }
        double version = lines.decimal(0, 20, "the version");
        if (version < 2 || version >= 5) {
            throw lines.error(
                    "RINEX version " + lines.text(0, 20) + " is not supported", "Use a file of version 2, 3 or 4.");
        }
    }

    private static void readTypes(Lines lines, List<String> types) {
        for (int column = 6; column < HeaderLines.LABEL_COLUMN; column += 6) {
            String type = lines.text(column, column + 6).toUpperCase(Locale.ROOT);
            if (type.isEmpty()) {
                continue;
            }
            if (type.length() != 2 || types.contains(type) || types.size() == MOST_TYPES) {
                throw lines.error("the type \"" + type + "\" is misplaced, repeated or one too many");
            }
            types.add(type);
        }
    }

    /** Zeros stand for unknown values. Without the height itself, the coordinates give it. */
    private static OptionalDouble readHeight(Lines lines, Consumer<Problem> warnings) {
        Vector3 position = new Vector3(
                lines.optionalDecimal(0, 14, "the sensor's X"),
                lines.optionalDecimal(14, 28, "the sensor's Y"),
                lines.optionalDecimal(28, 42, "the sensor's Z"));
        double stated = Fields.optionalAligned(lines, 42, 56, "the sensor's height");
        double derived = Geodetic.of(position).ellipsoidalHeight();
        boolean hasPosition = Math.abs(derived) < HIGHEST_SITE;
        if (stated == 0 || Double.isNaN(stated)) {
            return hasPosition ? OptionalDouble.of(derived) : OptionalDouble.empty();
        }
        if (hasPosition && Math.abs(stated - derived) > HEIGHT_TOLERANCE) {
            warnings.accept(lines.problem(
                    String.format(
                            Locale.ROOT,
                            "the barometer's height is taken as %.1f m, but its coordinates lie at %.1f m",
                            stated,
                            derived),
                    "Check that the height is above the ellipsoid and not above sea level."));
        }
        return OptionalDouble.of(stated);
    }
}
