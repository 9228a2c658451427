package org.brume.ppp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.brume.api.Mapping;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.screening.Arc;
import org.brume.ppp.screening.ClockGroups;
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
        List<int[]> groups = groups(table, settings.screening().clocks());
        ModelledObservations out = ModelledObservations.blank(
                groups.size(), groups.stream().mapToInt(rows -> rows.length).sum(), arcs.size());
        Arrays.fill(out.ambiguitySigmas(), LEVEL_SIGMA);
        double[] codeClock = new double[groups.size()];
        int next = 0;
        for (int group = 0; group < groups.size(); group++) {
            int epoch = table.epoch[groups.get(group)[0]];
            Mapping mapping = troposphere.mapping(table.times[epoch]);
            for (int row : groups.get(group)) {
                double elevation = table.elevation[row];
                out.satellites()[next] = table.linkOf(row).satellite().satellite();
                out.ambiguity()[next] = arcOfRow[row];
                out.azimuth()[next] = table.azimuth[row];
                out.elevation()[next] = elevation;
                out.misclosure()[next] = table.phase[row]
                        - table.computed[row]
                        - table.clock[epoch]
                        - arcs.get(arcOfRow[row]).level();
                out.sigma()[next] = settings.phaseSigma() * settings.weighting().sigmaFactor(elevation);
                out.wetMapping()[next] = mapping.wet(elevation);
                out.gradientMapping()[next++] = settings.gradientMapping().factor(mapping, elevation);
            }
            out.times()[group] = allTimes[epoch];
            out.firstRows()[group + 1] = next;
            codeClock[group] = table.clock[epoch];
        }
        return new Linearisation(out, codeClock);
    }

    /** The used rows that share a clock, by epoch and then by system. */
    private static List<int[]> groups(PhaseTable table, ClockGroups clocks) {
        List<int[]> groups = new ArrayList<>();
        for (int epoch = 0; epoch < table.times.length; epoch++) {
            int[] sizes = clocks.sizes(table, epoch);
            for (int group = 0; group < sizes.length; group++) {
                int[] rows = new int[sizes[group]];
                for (int row = table.firstRows[epoch], count = 0; count < rows.length; row++) {
                    if (table.isUsed(row) && clocks.of(table, row) == group) {
                        rows[count++] = row;
                    }
                }
                if (rows.length > 0) {
                    groups.add(rows);
                }
            }
        }
        return groups;
    }
}
