package org.brume.estimators.smoother;

import java.util.Arrays;

/**
 * What the filter knows of its states x, as equations R x = z of unit variance with R upper triangular: Bierman (1977),
 * Factorization Methods for Discrete Sequential Estimation. Only orthogonal transformations touch them.
 */
final class InformationRoot {
    /** Each is a row of R, then its element of z. */
    private double[][] rows;

    /** States of which nothing is known. */
    InformationRoot(int size) {
        rows = new double[size][size + 1];
    }

    int size() {
        return rows.length;
    }

    /** Adds the observation of one state. */
    void observe(int slot, double value, double sigma) {
        double[] equation = new double[size() + 1];
        equation[slot] = 1 / sigma;
        equation[size()] = value / sigma;
        observe(new double[][] {equation});
    }

    /** Adds equations of unit variance, laid out like the rows, by Householder reflections that overwrite them. */
    void observe(double[][] equations) {
        double[] projection = new double[size() + 1];
        for (int slot = 0; slot < size(); slot++) {
            double squares = 0;
            for (double[] equation : equations) {
                squares += equation[slot] * equation[slot];
            }
            if (squares != 0) {
                reflect(slot, squares, equations, projection);
            }
        }
    }

    private void reflect(int slot, double squares, double[][] equations, double[] projection) {
        double[] row = rows[slot];
        double diagonal = -Math.copySign(Math.sqrt(row[slot] * row[slot] + squares), row[slot]);
        double head = row[slot] - diagonal;
        double factor = 1 / (diagonal * head);
        Arrays.fill(projection, 0);
        Vectors.addMultiple(projection, head, row, slot + 1);
        for (double[] equation : equations) {
            Vectors.addMultiple(projection, equation[slot], equation, slot + 1);
        }
        row[slot] = diagonal;
        Vectors.addMultiple(row, factor * head, projection, slot + 1);
        for (double[] equation : equations) {
            Vectors.addMultiple(equation, factor * equation[slot], projection, slot + 1);
        }
    }

    /** Puts in a new state, which is zero to within a sigma. */
    void enter(int slot, double sigma) {
        rows = Vectors.withZeroCrossAt(rows, slot, size() + 2);
        rows[slot][slot] = 1 / sigma;
    }

    /** Takes a state out, and keeps what it has told of the others. */
    Conditional leave(int slot) {
        double[] column = new double[slot];
        Arrays.setAll(column, i -> rows[i][slot]);
        double pivot = rows[slot][slot];
        double[] pivotRow = Vectors.without(rows[slot], slot);
        rows = Vectors.withoutCross(rows, slot);
        return eliminate(column, pivot, pivotRow);
    }

    /**
     * Adds noise of a sigma to a state, and returns the state as it was. The unknown that is eliminated is the noise
     * over its sigma, so nothing is divided by a sigma that may be tiny or zero. Only the rows down to the slot change.
     */
    Conditional walk(int slot, double sigma) {
        double[] column = new double[slot + 1];
        Arrays.setAll(column, i -> -sigma * rows[i][slot]);
        Conditional noise = eliminate(column, 1, new double[size() + 1]);
        double[] gains = new double[size()];
        gains[slot] = 1;
        Vectors.addMultiple(gains, -sigma, noise.gains(), 0);
        return new Conditional(-sigma * noise.offset(), gains, sigma * noise.sigma());
    }

    /**
     * Rotates a further unknown out of the first rows, into an equation of its own. Going up keeps R triangular.
     *
     * @param column the unknown's coefficients in those rows
     * @param pivot its coefficient in its own equation
     * @param equation the rest of that, laid out like the rows
     */
    private Conditional eliminate(double[] column, double pivot, double[] equation) {
        double diagonal = pivot;
        for (int i = column.length - 1; i >= 0; i--) {
            if (column[i] != 0) {
                double length = Math.sqrt(diagonal * diagonal + column[i] * column[i]);
                rotate(equation, rows[i], i, diagonal / length, column[i] / length);
                diagonal = length;
            }
        }
        double[] gains = new double[size()];
        Vectors.addMultiple(gains, -1 / diagonal, equation, 0);
        return new Conditional(equation[size()] / diagonal, gains, 1 / Math.abs(diagonal));
    }

    private static void rotate(double[] first, double[] second, int from, double cosine, double sine) {
        for (int i = from; i < first.length; i++) {
            double rotated = cosine * first[i] + sine * second[i];
            second[i] = cosine * second[i] - sine * first[i];
            first[i] = rotated;
        }
    }
}
