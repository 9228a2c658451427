package org.brume.formats.antex;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.product.PhasePattern;
import org.brume.formats.table.Damage;
import org.brume.formats.table.Fields;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;

/** Decodes the offsets and variations of one antenna's entry. */
final class PatternDecoder {
    private static final double MILLIMETRES_PER_METRE = 1e3;

    /** In degrees; the format has one decimal. */
    private static final double ANGLE_TOLERANCE = 0.01;

    private final Lines lines;
    private final Words words;
    private boolean satellite;
    private double firstAngleDegrees;
    private double angleStepDegrees;
    private int angleCount;
    private double azimuthStepDegrees = Double.NaN;
    private int azimuthCount;

    PatternDecoder(Lines lines) {
        this.lines = lines;
        this.words = new Words(lines);
    }

    SortedMap<Band, PhasePattern> decode() {
        SortedMap<Band, PhasePattern> patterns = new TreeMap<>();
        while (Damage.skipBlankLines(lines)) {
            switch (AntexLines.label(lines)) {
                case AntexLines.TYPE -> satellite = AntexLines.satellite(lines).isPresent();
                case "DAZI" -> readAzimuths();
                case "ZEN1 / ZEN2 / DZEN" -> readAngles();
                case "START OF FREQUENCY" -> readFrequency(patterns);
                case "START OF FREQ RMS" -> skipErrors();
                case "METH / BY / # / DATE",
                        "# OF FREQUENCIES",
                        "VALID FROM",
                        "VALID UNTIL",
                        "SINEX CODE",
                        "COMMENT" -> {
                    // Nothing that the patterns depend on.
                }
                default -> throw lines.error("the line has no label that belongs here in an antenna's entry");
            }
        }
        if (patterns.isEmpty()) {
            throw lines.error("the antenna's entry holds no frequency");
        }
        return Collections.unmodifiableSortedMap(patterns);
    }

    private void readAzimuths() {
        azimuthStepDegrees = lines.decimal(0, 20, "the azimuth step");
        azimuthCount = azimuthStepDegrees == 0 ? 0 : nodeCount(360, azimuthStepDegrees);
    }

    private void readAngles() {
        firstAngleDegrees = Fields.aligned(lines, 2, 8, "the first angle");
        angleStepDegrees = Fields.aligned(lines, 14, 20, "the angle step");
        angleCount = nodeCount(Fields.aligned(lines, 8, 14, "the last angle") - firstAngleDegrees, angleStepDegrees);
    }

    private int nodeCount(double span, double step) {
        double steps = Math.rint(span / step);
        if (step < 0.1 || step > 360 || span < 0 || span > 360 || Math.abs(steps * step - span) > ANGLE_TOLERANCE) {
            throw lines.error("steps of " + step + " degrees do not divide a range of " + span + " degrees");
        }
        return (int) steps + 1;
    }

    private void readFrequency(SortedMap<Band, PhasePattern> patterns) {
        if (angleCount == 0 || Double.isNaN(azimuthStepDegrees)) {
            throw lines.error("the lines DAZI and ZEN1 / ZEN2 / DZEN must come before the first frequency");
        }
        Optional<GnssSystem> system = GnssSystem.ofLetter(lines.at(3) == ' ' ? 'G' : lines.at(3));
        int number = lines.integer(4, 7, "the frequency number");
        if (system.isPresent() && patterns.containsKey(new Band(system.get(), number))) {
            throw lines.error("the frequency " + lines.text(3, 6) + " comes twice");
        }
        Vector3 offset = readOffset();
        double[][] variations = readVariations();
        expect("END OF FREQUENCY");
        if (system.isPresent()) {
            patterns.put(
                    new Band(system.get(), number),
                    new PhasePattern(
                            offset, Math.toRadians(firstAngleDegrees), Math.toRadians(angleStepDegrees), variations));
        }
    }

    private Vector3 readOffset() {
        expect("NORTH / EAST / UP");
        double first = Fields.aligned(lines, 0, 10, "the north or X offset") / MILLIMETRES_PER_METRE;
        double second = Fields.aligned(lines, 10, 20, "the east or Y offset") / MILLIMETRES_PER_METRE;
        double third = Fields.aligned(lines, 20, 30, "the up or Z offset") / MILLIMETRES_PER_METRE;
        return satellite ? new Vector3(first, second, third) : new Vector3(second, first, third);
    }

    private double[][] readVariations() {
        advance();
        if (!lines.has(3, "NOAZI")) {
            throw lines.error("the NOAZI line is missing");
        }
        double[] mean = readRow();
        if (azimuthCount == 0) {
            return new double[][] {mean};
        }
        double[][] rows = new double[azimuthCount][];
        for (int row = 0; row < azimuthCount; row++) {
            advance();
            double azimuth = row * azimuthStepDegrees;
            if (!AntexLines.label(lines).isEmpty()
                    || Math.abs(lines.decimal(0, 8, "the azimuth") - azimuth) > ANGLE_TOLERANCE) {
                throw lines.error("the variations at azimuth " + azimuth + " are missing");
            }
            rows[row] = readRow();
        }
        return rows;
    }

    private double[] readRow() {
        if (words.split(8) != angleCount) {
            throw lines.error("the line has " + words.count() + " variations instead of " + angleCount);
        }
        double[] row = new double[angleCount];
        for (int i = 0; i < angleCount; i++) {
            row[i] = words.decimal(i, "a variation") / MILLIMETRES_PER_METRE;
        }
        return row;
    }

    private void skipErrors() {
        do {
            advance();
        } while (!AntexLines.label(lines).equals("END OF FREQ RMS"));
    }

    private void expect(String label) {
        advance();
        if (!AntexLines.label(lines).equals(label)) {
            throw lines.error("the line " + label + " is missing");
        }
    }

    /** Moves to the next line that is neither blank nor a comment. */
    private void advance() {
        do {
            if (!Damage.skipBlankLines(lines)) {
                throw lines.error("the antenna's entry ends within a frequency");
            }
        } while (AntexLines.label(lines).equals("COMMENT"));
    }
}
