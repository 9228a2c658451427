package org.brume.estimators.smoother;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The states of one moment as all observations give them. Their cofactor matrix is kept as S Sᵀ, with S upper
 * triangular, so that every variance is a sum of squares: none turns negative, or is lost beside a huge one.
 */
final class SmoothedStates {
    private double[] values = new double[0];
    private double[][] root = new double[0][];

    int size() {
        return values.length;
    }

    /** Of a linear function of the states; weights beyond the last state are ignored. */
    double value(double[] weights) {
        return Vectors.dot(values, weights);
    }

    /** How a linear function of the states depends on independent noises of unit variance. */
    double[] spread(double[] weights) {
        double[] spread = new double[size()];
        for (int slot = 0; slot < size(); slot++) {
            if (weights[slot] != 0) {
                Vectors.addMultiple(spread, weights[slot], root[slot], slot);
            }
        }
        return spread;
    }

    double[] values(int from, int to) {
        return Arrays.copyOfRange(values, from, to);
    }

    double[][] cofactors(int from, int to) {
        DMatrixRMaj part = new DMatrixRMaj(Arrays.copyOfRange(root, from, to));
        return CommonOps_DDRM.multTransB(part, part, new DMatrixRMaj(0, 0)).get2DData();
    }

    void insert(int slot, Conditional state) {
        values = Vectors.withZeroAt(values, slot);
        root = Vectors.withZeroCrossAt(root, slot, size());
        replace(slot, new Conditional(state.offset(), Vectors.withZeroAt(state.gains(), slot), state.sigma()));
    }

    void remove(int slot) {
        double[] column = new double[slot];
        Arrays.setAll(column, i -> root[i][slot]);
        values = Vectors.without(values, slot);
        root = Vectors.withoutCross(root, slot);
        absorb(column);
    }

    /** Puts a state, given in terms of all the present ones, in the place of one of them. */
    void replace(int slot, Conditional state) {
        values[slot] = state.offset() + value(state.gains());
        root[slot] = spread(state.gains());
        double[] noise = new double[slot + 1];
        noise[slot] = state.sigma();
        // The new row reaches left of the diagonal; that part goes into the column of its own noise.
        for (int column = 0; column < slot; column++) {
            if (root[slot][column] != 0) {
                rotate(column, noise, slot, noise[slot], -root[slot][column]);
                root[slot][column] = 0;
            }
        }
        absorb(noise);
    }

    /** Rotates a further column of S, which is zero beyond its length, into the triangle. */
    private void absorb(double[] further) {
        for (int column = further.length - 1; column >= 0; column--) {
            if (further[column] != 0) {
                rotate(column, further, column, root[column][column], further[column]);
            }
        }
    }

    /** Turns a column and a further one, down to a row, so that the column points along these two components. */
    private void rotate(int column, double[] further, int lastRow, double own, double other) {
        double length = Math.hypot(own, other);
        double cosine = own / length;
        double sine = other / length;
        for (int row = 0; row <= lastRow; row++) {
            double rotated = cosine * root[row][column] + sine * further[row];
            further[row] = cosine * further[row] - sine * root[row][column];
            root[row][column] = rotated;
        }
    }
}
