package org.brume.formats.coordinates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.formats.sinex.SinexLines;
import org.brume.formats.sinex.SinexTimes;
import org.brume.formats.table.Damage;
import org.brume.formats.text.Lines;

/** The estimated positions and velocities of SINEX 1.00 to 2.02. A priori values are never taken. */
final class SinexCoordinates {
    private static final String ESTIMATES = "+SOLUTION/ESTIMATE";
    private static final String EPOCHS = "+SOLUTION/EPOCHS";
    private static final String END = "%=ENDSNX";

    /** The format has no field for the frame. These are how ESA and the Bernese software note it. */
    private static final List<String> FRAME_LABELS = List.of("REFERENCE FRAME", "LOCAL_GEODETIC_DATUM:");

    private record Span(Optional<Epoch> from, Optional<Epoch> until) {}

    private final Lines lines;
    private final Map<String, SinexSolution> solutions = new LinkedHashMap<>();
    private final Map<String, Span> spans = new HashMap<>();
    private String frame = "";

    SinexCoordinates(Lines lines) {
        this.lines = lines;
    }

    /** Reads no further than the first estimated position. */
    static boolean hasPositions(Lines lines) {
        boolean inEstimates = false;
        while (SinexLines.next(lines)) {
            if (lines.has(0, END)) {
                return false;
            } else if (lines.at(0) == '+' || lines.at(0) == '-') {
                inEstimates = lines.has(0, ESTIMATES);
            } else if (inEstimates && lines.has(7, "STAX")) {
                return true;
            }
        }
        throw new ProblemException(Damage.truncated(lines, "it ends before any coordinates, and without " + END));
    }

    List<StationCoordinate> read(Consumer<Problem> warnings) {
        boolean whole = readBlocks();
        if (!whole) {
            dropUnfinished();
        }
        if (solutions.isEmpty()) {
            throw Damage.nothingUsable(lines, "estimated station coordinates");
        }
        if (!whole) {
            warnings.accept(Damage.truncated(lines, "it ends before its solution does"));
        }
        List<StationCoordinate> coordinates = new ArrayList<>();
        solutions.forEach((key, solution) -> {
            Span span = spans.getOrDefault(key, new Span(Optional.empty(), Optional.empty()));
            coordinates.add(solution.coordinate(lines.source(), frame, span.from(), span.until()));
        });
        return coordinates;
    }

    /** Stops once it has both blocks, or at the matrices, which can fill gigabytes. False if the file ends first. */
    private boolean readBlocks() {
        String block = "";
        boolean estimatesRead = false;
        while (SinexLines.next(lines)) {
            if (lines.has(0, END)) {
                return true;
            } else if (lines.at(0) == '+' || lines.at(0) == '-') {
                estimatesRead |= block.equals(ESTIMATES);
                if (estimatesRead && (!spans.isEmpty() || lines.has(0, "+SOLUTION/MATRIX"))) {
                    return true;
                }
                block = lines.text(0, ESTIMATES.length() + 1);
            } else if (!lines.isTerminated()) {
                return false;
            } else if (block.equals(ESTIMATES)) {
                readEstimate();
            } else if (block.equals(EPOCHS)) {
                Optional<Epoch> from = SinexTimes.read(lines, 16, 2, "the start of the data");
                spans.put(key(1), new Span(from, SinexTimes.read(lines, 29, 2, "the end of the data")));
            } else if (block.startsWith("+FILE/")) {
                readFrame();
            }
        }
        return false;
    }

    private void readEstimate() {
        if (lines.at(6) != ' ' || lines.at(7) == ' ' || lines.at(29) != ':') {
            throw lines.error(
                    "the estimate is cut or shifted: its type must start in column 8, its epoch in column 28");
        }
        int type = SinexSolution.TYPES.indexOf(lines.text(7, 13));
        if (type >= 0) {
            String station = lines.text(14, 18).toUpperCase(Locale.ROOT);
            solutions
                    .computeIfAbsent(key(14), key -> new SinexSolution(station, lines.number()))
                    .add(lines, type);
        }
    }

    /** The site code at a column, with the point code and solution number that follow it. */
    private String key(int column) {
        String number = lines.text(column + 8, column + 12);
        while (number.length() > 1 && number.startsWith("0")) {
            number = number.substring(1);
        }
        return (lines.text(column, column + 4) + " " + lines.text(column + 5, column + 7) + " " + number)
                .toUpperCase(Locale.ROOT);
    }

    private void readFrame() {
        String text = lines.line().strip();
        for (String label : FRAME_LABELS) {
            String rest =
                    text.startsWith(label) ? text.substring(label.length()).strip() : "";
            if (!rest.isEmpty() && rest.indexOf(' ') < 0) {
                frame = rest;
            }
        }
    }

    /** A position whose velocity was cut off would pass for one that does not move. */
    private void dropUnfinished() {
        boolean moving = solutions.values().stream().anyMatch(SinexSolution::hasVelocity);
        if (!moving && !solutions.isEmpty()) {
            solutions.remove(List.copyOf(solutions.keySet()).get(solutions.size() - 1));
        }
        solutions.values().removeIf(solution -> solution.lacking(moving).isPresent());
    }
}
