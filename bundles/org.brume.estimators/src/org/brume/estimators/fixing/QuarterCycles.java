package org.brume.estimators.fixing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.brume.core.adjustment.Lanes;
import org.brume.core.gnss.Satellite;

/**
 * Some receivers track the newer satellites on another signal than the older, a quarter of a cycle apart, and RINEX 2
 * gives both one name. The two families then have different receiver biases, and must not be fixed against each other.
 */
final class QuarterCycles {
    /** cycles between the families' mean wide-lane fractions. */
    private static final double NEAREST = 0.17;

    private static final double FARTHEST = 0.33;
    /** One satellite that is off is a stray, not a family. */
    private static final int FEWEST_SATELLITES = 2;

    private QuarterCycles() {}

    /** The group as it is, or its two families, the larger first. */
    static List<List<Lanes>> split(List<Lanes> group) {
        Map<Satellite, double[]> sums = new TreeMap<>();
        for (Lanes arc : group) {
            double[] sum = sums.computeIfAbsent(arc.satellite(), key -> new double[2]);
            sum[0] += arc.seconds() * Rounding.fraction(arc.wideLane() - WideLanes.meanFraction(group, arc.middle()));
            sum[1] += arc.seconds();
        }
        ToDoubleFunction<Satellite> fraction = satellite -> sums.get(satellite)[0] / sums.get(satellite)[1];
        List<Satellite> ordered = sums.keySet().stream()
                .sorted(Comparator.comparingDouble(fraction))
                .toList();
        int size = ordered.size();
        int bestCut = 0;
        double bestSpread = 0;
        double separation = 0;
        for (int cut = FEWEST_SATELLITES; cut <= size - FEWEST_SATELLITES; cut++) {
            double distance = mean(ordered.subList(cut, size), fraction) - mean(ordered.subList(0, cut), fraction);
            double spread = distance * distance * cut * (size - cut);
            if (spread > bestSpread) {
                bestSpread = spread;
                bestCut = cut;
                separation = distance;
            }
        }
        if (separation < NEAREST || separation > FARTHEST) {
            return List.of(group);
        }
        List<Satellite> larger = 2 * bestCut >= size ? ordered.subList(0, bestCut) : ordered.subList(bestCut, size);
        Map<Boolean, List<Lanes>> families =
                group.stream().collect(Collectors.partitioningBy(arc -> larger.contains(arc.satellite())));
        return List.of(families.get(true), families.get(false));
    }

    private static double mean(List<Satellite> satellites, ToDoubleFunction<Satellite> fraction) {
        return satellites.stream().mapToDouble(fraction).average().orElseThrow();
    }
}
