package org.brume.estimators.smoother;

import java.util.Arrays;

/** Operations on plain arrays, which the filter's triangles are made of because they grow and shrink. */
final class Vectors {
    private Vectors() {}

    /** Adds a multiple of the source to the target, from an index on. */
    static void addMultiple(double[] target, double factor, double[] source, int from) {
        for (int i = from; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    static double[] withZeroAt(double[] vector, int index) {
        double[] longer = new double[vector.length + 1];
        System.arraycopy(vector, 0, longer, 0, index);
        System.arraycopy(vector, index, longer, index + 1, vector.length - index);
        return longer;
    }

    static double[] without(double[] vector, int index) {
        double[] shorter = Arrays.copyOf(vector, vector.length - 1);
        System.arraycopy(vector, index + 1, shorter, index, shorter.length - index);
        return shorter;
    }

    /** A matrix with a row and a column of zeros put in; the rows then have this width. */
    static double[][] withZeroCrossAt(double[][] rows, int index, int width) {
        double[][] larger = new double[rows.length + 1][];
        Arrays.setAll(larger, i -> i == index ? new double[width] : withZeroAt(rows[i < index ? i : i - 1], index));
        return larger;
    }

    /** A matrix without the row and the column of an index. */
    static double[][] withoutCross(double[][] rows, int index) {
        double[][] smaller = new double[rows.length - 1][];
        Arrays.setAll(smaller, i -> without(rows[i < index ? i : i + 1], index));
        return smaller;
    }
}
