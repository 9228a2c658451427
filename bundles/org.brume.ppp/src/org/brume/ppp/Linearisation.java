package org.brume.ppp;

import java.util.Arrays;
import java.util.List;
import org.brume.api.Mapping;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.screening.Arc;
import org.brume.ppp.screening.PhaseTable;

/**
 * The used rows of the working table in the form that estimators take.
 *
 * @param codeClock the a priori receiver clock at each of their epochs, m
 */
record Linearisation(ModelledObservations observations, double[] codeClock) {
    /**
     * How well the code gives an ambiguity, m. It ties the receiver clock to the code, and is loose enough that code
     * biases and multipath do not reach the other parameters.
     */
    private static final double LEVEL_SIGMA = 2;

    static Linearisation of(
            PhaseTable table, List<Arc> arcs, long[] allTimes, AprioriTroposphere troposphere, PppSettings settings) {
        int[] arcOfRow = new int[table.rowCount()];
        for (int arc = 0; arc < arcs.size(); arc++) {
            for (int row : arcs.get(arc).rows()) {
                arcOfRow[row] = arc;
            }
        }
        int epochs = 0;
        int rows = 0;
        for (int epoch = 0; epoch < allTimes.length; epoch++) {
            int used = table.usedAt(epoch);
            epochs += used > 0 ? 1 : 0;
            rows += used;
        }
        ModelledObservations out = ModelledObservations.blank(epochs, rows, arcs.size());
        Arrays.fill(out.ambiguitySigmas(), LEVEL_SIGMA);
        double[] codeClock = new double[epochs];
        int next = 0;
        int kept = 0;
        for (int epoch = 0; epoch < allTimes.length; epoch++) {
            Mapping mapping = troposphere.mapping(table.times[epoch]);
            for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
                if (table.isUsed(row)) {
                    double elevation = table.elevation[row];
                    out.satellites()[next] = table.linkOf(row).satellite().satellite();
                    out.ambiguity()[next] = arcOfRow[row];
                    out.azimuth()[next] = table.azimuth[row];
                    out.elevation()[next] = elevation;
                    out.misclosure()[next] = table.phase[row]
                            - table.computed[row]
                            - table.clock[epoch]
                            - arcs.get(arcOfRow[row]).level();
                    out.sigma()[next] =
                            settings.phaseSigma() * settings.weighting().sigmaFactor(elevation);
                    out.wetMapping()[next] = mapping.wet(elevation);
                    out.gradientMapping()[next++] = settings.gradientMapping().factor(mapping, elevation);
                }
            }
            if (next > out.firstRows()[kept]) {
                out.times()[kept] = allTimes[epoch];
                codeClock[kept] = table.clock[epoch];
                out.firstRows()[++kept] = next;
            }
        }
        return new Linearisation(out, codeClock);
    }
}
