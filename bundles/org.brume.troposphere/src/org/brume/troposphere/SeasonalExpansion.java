package org.brume.troposphere;

import java.util.StringTokenizer;
import org.brume.core.grid.Season;
import org.brume.core.math.SphericalHarmonics;

/**
 * A seasonal quantity in spherical harmonics. Its table is text, since arrays of this size would be slow to load and
 * near the size limit of a method. An entry is the degree and order, the cosine coefficients of the terms of a
 * {@link Season}, and their sine coefficients, rounded to twelve digits.
 */
final class SeasonalExpansion {
    private static final int WIDTH = 2 + 2 * Season.TERMS;

    /** Degree and order, then each term's cosine and sine coefficient. */
    private final double[][] rows;

    SeasonalExpansion(String table) {
        StringTokenizer numbers = new StringTokenizer(table);
        rows = new double[numbers.countTokens() / WIDTH][WIDTH];
        for (double[] row : rows) {
            row[0] = Integer.parseInt(numbers.nextToken());
            row[1] = Integer.parseInt(numbers.nextToken());
            for (int firstColumn = 2; firstColumn <= 3; firstColumn++) {
                for (int column = firstColumn; column < WIDTH; column += 2) {
                    row[column] = Double.parseDouble(numbers.nextToken());
                }
            }
        }
    }

    double value(SphericalHarmonics harmonics, Season season) {
        return season.sum(term -> harmonics.sum(rows, 2 + 2 * term));
    }
}
