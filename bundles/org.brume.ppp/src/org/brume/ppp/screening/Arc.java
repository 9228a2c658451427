package org.brume.ppp.screening;

/**
 * A run of one satellite's phase without a slip.
 *
 * @param rows in time order; some may have been struck out since
 * @param level phase minus code (m): the ambiguity as far as the code tells it
 * @param wideLane the mean Melbourne-Wübbena combination, cycles
 */
public record Arc(int[] rows, double level, double wideLane, double wideLaneSigma) {
    /** s over which code multipath stays alike, so that more epochs tell no more. */
    private static final double CODE_CORRELATION = 120;

    static Arc of(PhaseTable table, int[] rows) {
        double wavelength = table.linkOf(rows[0]).carriers().wideLane();
        double origin = table.wideLane[rows[0]];
        double levels = 0;
        double wideLanes = 0;
        double squares = 0;
        double weights = 0;
        for (int row : rows) {
            double weight = table.elevation[row] * table.elevation[row];
            double wideLane = table.wideLane[row] - origin;
            levels += weight * (table.phase[row] - table.code[row]);
            wideLanes += weight * wideLane;
            squares += weight * wideLane * wideLane;
            weights += weight;
        }
        double mean = wideLanes / weights;
        double independent = Math.min(
                rows.length, 1 + (table.timeOf(rows[rows.length - 1]) - table.timeOf(rows[0])) / CODE_CORRELATION);
        double sigma = Math.sqrt(Math.max(0, squares / weights - mean * mean) / independent);
        return new Arc(rows, levels / weights, (origin + mean) / wavelength, sigma / wavelength);
    }

    int usedRows(PhaseTable table) {
        int count = 0;
        for (int row : rows) {
            count += table.isUsed(row) ? 1 : 0;
        }
        return count;
    }
}
