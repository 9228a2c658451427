package org.brume.formats.blq;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.OceanLoading;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/**
 * Reads BLQ: for each station its name, comments, and six rows of eleven numbers. The service answers by e-mail, so
 * indentation, quoting with {@code >}, blank lines and prose around the table do not matter.
 */
public final class BlqReader {
    static final String TIDES = "M2 S2 N2 K2 K1 O1 P1 Q1 MF MM SSA";
    static final int TIDE_COUNT = 11;
    static final int DIRECTIONS = 3;

    private static final String POSITION_KEY = "lon/lat:";
    private static final String ORDER_KEY = "COLUMN ORDER:";

    private static final Pattern SIGNATURE =
            Pattern.compile("OCEAN\\W+LOADING|COLUMN\\W+ORDER:|lon/lat:", Pattern.CASE_INSENSITIVE);

    /** Bounds the time spent on a large file of another kind. */
    private static final int MOST_PROSE_LINES = 1000;

    /** In m; the largest on Earth are a few centimetres. */
    private static final double LARGEST_AMPLITUDE = 0.5;

    private final Lines lines;
    private final Words words;
    private final Consumer<Problem> warnings;
    private final List<OceanLoading> stations = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();

    /** The last line of text that rows have not followed yet: a station's name if they do, otherwise prose. */
    private String name = "";

    private Optional<Geodetic> position = Optional.empty();
    private boolean tableEnded;

    /** Whether a comment has shown the file to be BLQ. */
    private boolean announced;

    private BlqReader(Lines lines, Consumer<Problem> warnings) {
        this.lines = lines;
        this.words = new Words(lines);
        this.warnings = warnings;
    }

    /** All entries in the file's order; a name may come more than once. */
    public static List<OceanLoading> read(Source source, Consumer<Problem> warnings) {
        try (Lines lines = Lines.open(source)) {
            return new BlqReader(lines, warnings).read();
        }
    }

    /**
     * Whether the file is meant as BLQ: reading yields an entry, or meets a fault in what is plainly such a table.
     *
     * @throws ProblemException if a file with the comments of BLQ ends before its first entry does
     */
    public static boolean recognizes(Source source) {
        try (Lines lines = Lines.open(source)) {
            return new BlqReader(lines, warning -> {}).findsTable();
        }
    }

    private boolean findsTable() {
        boolean faulty = false;
        try {
            while ((announced || lines.number() < MOST_PROSE_LINES) && lines.next()) {
                try {
                    readLine();
                } catch (ProblemException e) {
                    // Reading the file reports it. A last line without its end is a cut, not a fault.
                    faulty |= lines.isTerminated();
                }
                if (!stations.isEmpty() || faulty && (announced || rows.size() >= DIRECTIONS)) {
                    return true;
                }
                if (faulty && rows.isEmpty()) {
                    // Rows in the midst of another kind of table must not pass for an entry.
                    name = "";
                }
            }
        } catch (ProblemException e) {
            // Such as an endless line, which is no fault in a file of another kind.
            if (announced) {
                throw e;
            }
        }
        if (announced) {
            String cause = "this BLQ file is truncated or damaged before the end of its first entry";
            throw new ProblemException(new Problem(lines.source().name(), 0, cause, Lines.GET_AGAIN));
        }
        return false;
    }

    private void readLine() {
        int start = 0;
        while (start < lines.length() && (words.isBlank(start) || lines.at(start) == '>')) {
            start++;
        }
        if (lines.at(start) == '$') {
            announced |=
                    lines.has(start, "$$") && SIGNATURE.matcher(lines.line()).find();
            readComment(lines.line());
        } else if (words.split(start) > 0) {
            readNameOrRow();
        }
    }

    private List<OceanLoading> read() {
        while (lines.next()) {
            readLine();
        }
        if (stations.isEmpty()) {
            throw Damage.nothingUsable(lines, "whole entry of ocean loading coefficients");
        }
        if (!rows.isEmpty() || position.isPresent() || !name.isEmpty() && !tableEnded) {
            warnings.accept(Damage.truncated(lines, "the entry \"" + name + "\" is incomplete and is left out"));
        }
        return List.copyOf(stations);
    }

    private void readComment(String comment) {
        if (comment.contains("END TABLE")) {
            tableEnded = name.isEmpty() || tableEnded;
        } else if (!lines.isTerminated()) {
            return;
        } else if (comment.contains(POSITION_KEY) && !name.isEmpty() && rows.isEmpty()) {
            readPosition(comment.indexOf(POSITION_KEY) + POSITION_KEY.length());
        } else if (comment.contains(ORDER_KEY)) {
            checkOrder(comment.indexOf(ORDER_KEY) + ORDER_KEY.length());
        }
    }

    private void readPosition(int column) {
        if (words.split(column) < 2) {
            throw lines.error("the longitude or the latitude is missing after " + POSITION_KEY);
        }
        double longitude = words.decimal(0, "the longitude");
        double latitude = words.decimal(1, "the latitude");
        double height = words.count() > 2 ? words.decimal(2, "the height") : 0;
        if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360) {
            throw lines.error("there is no place at longitude " + longitude + " and latitude " + latitude);
        }
        position = Optional.of(
                new Geodetic(Math.toRadians(latitude), Math.toRadians(Math.IEEEremainder(longitude, 360)), height));
    }

    private void checkOrder(int column) {
        List<String> tides = new ArrayList<>();
        for (int i = 0, count = words.split(column); i < count; i++) {
            tides.add(words.text(i));
        }
        if (!String.join(" ", tides).equalsIgnoreCase(TIDES)) {
            throw lines.error("the columns are not the tides " + TIDES, "Request the coefficients in BLQ format.");
        }
    }

    private void readNameOrRow() {
        if (rows.isEmpty() && !looksLikeRow()) {
            if (position.isPresent() && lines.isTerminated()) {
                warnings.accept(lines.problem(
                        "the entry \"" + name + "\" before this line has no coefficients", Lines.GET_AGAIN));
            }
            if (lines.isTerminated() || position.isEmpty()) {
                name = words.text();
                position = Optional.empty();
            }
            return;
        }
        if (name.isEmpty()) {
            throw lines.error("these coefficients follow no station name");
        }
        tableEnded = false;
        if (words.count() == TIDE_COUNT && !isLastNumberShort()) {
            readRow();
            return;
        }
        Problem fault = lines.problem(
                "a row of \"" + name + "\" does not have " + TIDE_COUNT + " whole numbers",
                "Each station needs six such rows; join lines that a mail program has wrapped.");
        if (words.count() > TIDE_COUNT || Damage.skipBlankLines(lines)) {
            throw new ProblemException(fault);
        }
    }

    /** A name may be a number, or be followed by three coordinates. */
    private boolean looksLikeRow() {
        int numbers = 0;
        for (int i = 0; i < words.count() && numbers <= 3; i++) {
            numbers += words.decimalPlaces(i) >= 0 ? 1 : 0;
        }
        return numbers > 3 || numbers == words.count() || words.count() == TIDE_COUNT && position.isPresent();
    }

    private boolean isLastNumberShort() {
        int places = words.decimalPlaces(TIDE_COUNT - 1);
        if (places >= words.decimalPlaces(TIDE_COUNT - 2)) {
            return false;
        }
        String last = words.text(TIDE_COUNT - 1);
        return places >= 0 || last.chars().allMatch(c -> c == '-' || Fields.isDigit((char) c));
    }

    private void readRow() {
        boolean amplitudes = rows.size() < DIRECTIONS;
        double[] row = new double[TIDE_COUNT];
        for (int i = 0; i < TIDE_COUNT; i++) {
            double value = words.decimal(i, amplitudes ? "an amplitude" : "a phase");
            if (amplitudes ? value < 0 || value > LARGEST_AMPLITUDE : Math.abs(value) > 360) {
                throw lines.error(
                        words.text(i) + (amplitudes ? " is no amplitude in metres" : " is no phase in degrees"),
                        "Each station needs three rows of displacement amplitudes and then three of phases.");
            }
            row[i] = amplitudes ? value : Math.toRadians(value);
        }
        rows.add(row);
        if (rows.size() == 2 * DIRECTIONS) {
            stations.add(new OceanLoading(
                    name, position, new double[][] {rows.get(0), rows.get(1), rows.get(2)}, new double[][] {
                        rows.get(3), rows.get(4), rows.get(5)
                    }));
            rows.clear();
            name = "";
            position = Optional.empty();
        }
    }
}
