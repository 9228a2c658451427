package org.brume.ppp.screening;

/**
 * A run of one satellite's phase without a slip.
 *
 * @param rows in time order; some may have been struck out since
 * @param level phase minus code (m): the ambiguity as far as the code tells it
 */
public record Arc(int[] rows, double level) {
    static Arc of(PhaseTable table, int[] rows) {
        double sum = 0;
        double weights = 0;
        for (int row : rows) {
            double weight = table.elevation[row] * table.elevation[row];
            sum += weight * (table.phase[row] - table.code[row]);
            weights += weight;
        }
        return new Arc(rows, sum / weights);
    }

    int usedRows(PhaseTable table) {
        int count = 0;
        for (int row : rows) {
            count += table.isUsed(row) ? 1 : 0;
        }
        return count;
    }
}
