package org.brume.estimators.batch;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The normal equations of the parameters that take part in one block of time. Those that end in this block come first.
 * After the system is solved, the same arrays hold their cofactor matrix and their values.
 */
final class Front {
    final int[] parameters;
    final int ending;
    final DMatrixRMaj matrix;
    final DMatrixRMaj vector;
    /** By parameter, its row here. */
    private final int[] slots;

    Front(int block, int[] firstBlocks, int[] lastBlocks) {
        slots = new int[firstBlocks.length];
        Arrays.fill(slots, -1);
        int[] members = new int[firstBlocks.length];
        int size = 0;
        for (int parameter = 0; parameter < slots.length; parameter++) {
            if (lastBlocks[parameter] == block) {
                members[size++] = parameter;
            }
        }
        ending = size;
        for (int parameter = 0; parameter < slots.length; parameter++) {
            if (firstBlocks[parameter] <= block && block < lastBlocks[parameter]) {
                members[size++] = parameter;
            }
        }
        parameters = Arrays.copyOf(members, size);
        for (int slot = 0; slot < size; slot++) {
            slots[parameters[slot]] = slot;
        }
        matrix = new DMatrixRMaj(size, size);
        vector = new DMatrixRMaj(size, 1);
    }

    int slot(int parameter) {
        return slots[parameter];
    }

    double value(int parameter) {
        return vector.get(slots[parameter]);
    }

    double cofactor(int first, int second) {
        return matrix.get(slots[first], slots[second]);
    }

    /** Adds the observation that a parameter is zero. */
    void constrain(int parameter, double sigma) {
        matrix.add(slots[parameter], slots[parameter], 1 / (sigma * sigma));
    }

    /** Adds the observation that two parameters are equal. */
    void tie(int first, int second, double sigma) {
        constrain(first, sigma);
        constrain(second, sigma);
        matrix.add(slots[first], slots[second], -1 / (sigma * sigma));
        matrix.add(slots[second], slots[first], -1 / (sigma * sigma));
    }
}
