package org.brume.formats.coordinates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brume.core.geodesy.Vector3;
import org.brume.core.problem.Problem;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.formats.rinex.StationIds;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;

/** The coordinates of a Bernese CRD file. Rows are read by their words, since people edit these files by hand. */
final class CrdCoordinates {
    private static final Pattern DATUM =
            Pattern.compile("LOCAL GEODETIC DATUM *:(.*?)(?:EPOCH *:(.*))?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?:\\s+(\\d\\d):(\\d\\d):(\\d\\d))?");
    private static final Pattern HEADING =
            Pattern.compile("NUM\\s+STATION NAME\\s+X \\(M\\)", Pattern.CASE_INSENSITIVE);

    /** Positions from a RINEX header or from codes alone, which err by metres. */
    private static final Set<String> ROUGH_FLAGS = Set.of("R", "C");

    private static final int MOST_NAMED = 8;

    private record Row(String station, Vector3 position, String flag) {}

    private CrdCoordinates() {}

    /** Reads from the current line, which is the first. */
    static List<StationCoordinate> read(Lines lines, Consumer<Problem> warnings) {
        String frame = "";
        Optional<Epoch> epoch = Optional.empty();
        for (; !HEADING.matcher(lines.line().strip()).lookingAt(); Damage.nextHeaderLine(lines)) {
            Matcher datum = DATUM.matcher(lines.line().strip());
            if (datum.matches()) {
                frame = datum.group(1).strip();
                epoch = epoch(lines, Objects.toString(datum.group(2), "").strip());
            }
        }
        List<Row> rows = readRows(lines, warnings);
        // A solution flags the stations that it estimated, and copies the others' a priori values without a flag.
        boolean flagged = anyFlag(rows);
        List<StationCoordinate> coordinates = new ArrayList<>();
        List<String> rough = new ArrayList<>();
        for (Row row : rows) {
            if (flagged && row.flag().isEmpty() || ROUGH_FLAGS.contains(row.flag())) {
                rough.add(row.station());
            } else {
                coordinates.add(new StationCoordinate(
                        row.station(),
                        frame,
                        row.position(),
                        epoch,
                        new Vector3(0, 0, 0),
                        Optional.empty(),
                        Optional.empty()));
            }
        }
        if (!rough.isEmpty()) {
            String names = String.join(", ", rough.subList(0, Math.min(MOST_NAMED, rough.size())))
                    + (rough.size() > MOST_NAMED ? " and " + (rough.size() - MOST_NAMED) + " more" : "");
            warnings.accept(new Problem(
                    lines.source().name(),
                    0,
                    "coordinates with no flag or the flag R or C are only approximate, and are left out: " + names,
                    "To use one, give it another flag."));
        }
        return coordinates;
    }

    private static Optional<Epoch> epoch(Lines lines, String text) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw lines.error("the epoch is not of the form YYYY-MM-DD hh:mm:ss: \"" + text + "\"");
        }
        int[] parts = new int[6];
        Arrays.setAll(parts, part -> Integer.parseInt(Objects.toString(time.group(part + 1), "0")));
        return Optional.of(lines.epoch(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]));
    }

    private static List<Row> readRows(Lines lines, Consumer<Problem> warnings) {
        List<Row> rows = new ArrayList<>();
        var words = new Words(lines);
        while (Damage.skipBlankLines(lines)) {
            int count = words.split(0);
            if (count == 0) {
                continue;
            }
            int x = 2;
            while (x < count && words.decimalPlaces(x) < 0) {
                x++;
            }
            boolean shaped = x + 2 < count && words.decimalPlaces(x + 1) >= 0 && words.decimalPlaces(x + 2) >= 0;
            String flag = x + 3 < count ? words.text(x + 3) : "";
            if (!lines.isTerminated()
                    && flag.isEmpty()
                    && (!shaped || words.decimalPlaces(x + 2) < words.decimalPlaces(x + 1) || anyFlag(rows))) {
                warnings.accept(Damage.truncated(lines, "its last line is cut"));
            } else if (!shaped
                    || !words.text(0).chars().allMatch(Character::isDigit)
                    || !flag.isEmpty() && !Character.isLetter(flag.charAt(0))) {
                throw lines.error(
                        "the line is not a number, a station's name, X, Y and Z with decimal points, and a flag");
            } else {
                var position = new Vector3(words.decimal(x, "X"), words.decimal(x + 1, "Y"), words.decimal(x + 2, "Z"));
                rows.add(new Row(StationIds.of(words.text(1), ""), position, flag));
            }
        }
        if (rows.isEmpty()) {
            throw Damage.nothingUsable(lines, "station coordinates");
        }
        return rows;
    }

    private static boolean anyFlag(List<Row> rows) {
        return rows.stream().anyMatch(row -> !row.flag().isEmpty());
    }
}
