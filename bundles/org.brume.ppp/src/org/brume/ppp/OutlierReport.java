package org.brume.ppp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.Notes;
import org.brume.core.time.Epoch;

/** Warns when outliers gather on one satellite or in one hour, where they point to a fault rather than to noise. */
final class OutlierReport {
    private static final double LARGE_SHARE = 0.2;
    /** Fewer can be chance. */
    private static final int FEWEST = 8;

    private static final long HOUR = 3600 * Epoch.NANOS_PER_SECOND;

    private OutlierReport() {}

    static void warn(ModelledObservations observations, BitSet rejected, Notes notes) {
        Map<Satellite, int[]> bySatellite = new TreeMap<>();
        Map<Long, int[]> byHour = new TreeMap<>();
        int[][] counts = new int[Satellite.INDEX_COUNT][2];
        for (int epoch = 0; epoch < observations.times().length; epoch++) {
            int[] hour = byHour.computeIfAbsent(
                    Math.floorMod(observations.times()[epoch], Epoch.NANOS_PER_DAY) / HOUR, key -> new int[2]);
            for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
                int[] satellite = counts[observations.satellites()[row].index()];
                if (satellite[0]++ == 0) {
                    bySatellite.put(observations.satellites()[row], satellite);
                }
                hour[0]++;
                satellite[1] += rejected.get(row) ? 1 : 0;
                hour[1] += rejected.get(row) ? 1 : 0;
            }
        }
        String satellites = suspects(bySatellite);
        if (!satellites.isEmpty()) {
            notes.warn(
                    "many observations of " + satellites + " were rejected as outliers",
                    "Their orbit, clock or tracking is faulty; treat their remaining slants with care.");
        }
        String hours = suspects(byHour);
        if (!hours.isEmpty()) {
            notes.warn(
                    "many observations were rejected as outliers in the hours starting at " + hours,
                    "The delays of those hours may be wrong; look at the residuals.");
        }
    }

    /** @param counts all observations and the rejected ones */
    private static String suspects(Map<?, int[]> counts) {
        List<String> names = new ArrayList<>();
        counts.forEach((name, count) -> {
            if (count[1] >= FEWEST && count[1] > LARGE_SHARE * count[0]) {
                names.add(name.toString());
            }
        });
        return String.join(", ", names);
    }
}
