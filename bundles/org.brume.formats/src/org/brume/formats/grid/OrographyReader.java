package org.brume.formats.grid;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.brume.core.grid.Lattice;
import org.brume.core.grid.Orography;
import org.brume.core.problem.ProblemException;
import org.brume.formats.table.Words;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads {@code orography_ell} of VMF1, and the bare lists {@code orography_ell_1x1} and {@code _5x5} of VMF3. */
public final class OrographyReader {
    private static final Pattern VMF1_HEADER =
            Pattern.compile("\\s*90\\.0* +-90\\.0* +0\\.0* +360\\.0* +2\\.0* +2\\.50*\\s");

    /** Both lists start in the Arctic Ocean, whose geoid is some 15 m above the ellipsoid. */
    private static final Pattern LIST = Pattern.compile("(?: *[12]?[0-9]\\.[0-9]{2} *\\r?\\n){20}");

    /** The first heights of the two lists, by which one is known even if it has lost lines. */
    private static final Pattern PUBLISHED_START =
            Pattern.compile("\\s*(?:15\\.05\\s+15\\.04\\s+15\\.04|19\\.36\\s+19\\.35\\s+19\\.25)\\s");

    /** m. */
    private static final double LOWEST = -600;

    private static final double HIGHEST = 9000;

    private OrographyReader() {}

    /** @throws ProblemException unless the file is whole */
    public static Orography read(Source source) {
        try (Lines lines = Lines.open(source)) {
            boolean vmf1 =
                    lines.next() && VMF1_HEADER.matcher(lines.line() + " ").lookingAt();
            if (!vmf1) {
                lines.hold();
            }
            float[] heights = heights(lines, vmf1 ? 0 : 2);
            if (vmf1 && heights.length == Lattice.VMF1.size() + Lattice.VMF1.rows()) {
                return withoutRepeatedMeridian(heights);
            }
            for (Lattice lattice : List.of(Lattice.FIVE_DEGREES, Lattice.ONE_DEGREE)) {
                if (!vmf1 && heights.length == lattice.size()) {
                    return new Orography(lattice, heights);
                }
            }
            throw lines.error(
                    "the orography is truncated or damaged: it has " + heights.length + " heights instead of "
                            + (vmf1 ? "13195" : "2592 or 64800"),
                    "Get the file again from its source.");
        }
    }

    static boolean recognizes(Source source, String head) {
        if (VMF1_HEADER.matcher(head).lookingAt()
                || PUBLISHED_START.matcher(head).lookingAt()) {
            return true;
        }
        try {
            return LIST.matcher(head).lookingAt() && read(source).lattice().centred();
        } catch (ProblemException e) {
            // Any other column of numbers.
            return false;
        }
    }

    private static float[] heights(Lines lines, int decimalPlaces) {
        float[] heights = new float[Lattice.ONE_DEGREE.size()];
        int count = 0;
        Words words = new Words(lines);
        int previousLength = 0;
        while (lines.next()) {
            int inLine = words.split(0);
            // The files of VMF3 end without a line end, so only the shape of the last line shows a cut.
            if (!lines.isTerminated()
                    && inLine > 0
                    && (decimalPlaces > 0
                            ? words.decimalPlaces(inLine - 1) < decimalPlaces
                            : lines.length() * 10 != previousLength * inLine)) {
                throw lines.error("the last height is cut short");
            }
            previousLength = lines.length();
            for (int word = 0; word < inLine; word++) {
                double height = words.decimal(word, "the height");
                if (height < LOWEST || height > HIGHEST) {
                    throw lines.error("the height is impossible: " + words.text(word));
                }
                if (count == heights.length) {
                    throw lines.error("the orography has more heights than any known grid has nodes");
                }
                heights[count++] = (float) height;
            }
        }
        return Arrays.copyOf(heights, count);
    }

    /** Each row of the file ends with 360°, which the grids do not have. */
    private static Orography withoutRepeatedMeridian(float[] listed) {
        int columns = Lattice.VMF1.columns();
        float[] heights = new float[Lattice.VMF1.size()];
        for (int row = 0; row < Lattice.VMF1.rows(); row++) {
            System.arraycopy(listed, row * (columns + 1), heights, row * columns, columns);
        }
        return new Orography(Lattice.VMF1, heights);
    }
}
