package org.brume.estimators.batch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.gnss.GnssSystem;
import org.brume.estimators.fit.Screened;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Mean correlation coefficients between height, zenith delay, clocks and ambiguities, over pairs that hold at the same
 * time, sampled once an hour. The code ties clocks and ambiguities to decimetres only, which would drown every other
 * correlation, so both are counted from the ambiguity with the most observations, and only its system's clock is looked
 * at.
 */
final class GroupCorrelations {
    private static final int HEIGHT = 2;

    private final Map<String, double[]> sums = new LinkedHashMap<>();

    private GroupCorrelations() {}

    /**
     * A linear function of a front's parameters, with the variance that is its own (a clock's) and their cofactors
     * times it.
     */
    private record Quantity(DMatrixRMaj weights, DMatrixRMaj spread, double sigma) {
        static Quantity of(Front front, DMatrixRMaj weights, double ownVariance) {
            DMatrixRMaj spread = CommonOps_DDRM.mult(front.matrix, weights, new DMatrixRMaj(0, 0));
            return new Quantity(weights, spread, Math.sqrt(CommonOps_DDRM.dot(weights, spread) + ownVariance));
        }
    }

    static Map<String, Double> of(Screened screened, double[][] partials, Model model) {
        ModelledObservations observations = screened.adjustment().observations();
        BitSet rejected = screened.residuals().rejected();
        int[] counts = new int[observations.ambiguitySigmas().length];
        int reference = 0;
        int referenceRow = 0;
        for (int row = rejected.nextClearBit(0); row < observations.rowCount(); row = rejected.nextClearBit(row + 1)) {
            int ambiguity = observations.ambiguity()[row];
            if (++counts[ambiguity] >= counts[reference]) {
                reference = ambiguity;
                referenceRow = row;
            }
        }
        LeastSquares adjustment = model.again(screened, partials, new int[] {reference});
        EpochEquations equations = new EpochEquations(observations, partials, adjustment.layout);
        GroupCorrelations correlations = new GroupCorrelations();
        GnssSystem system = observations.satellites()[referenceRow].system();
        int[] epochs = IntStream.range(0, observations.times().length)
                .filter(epoch -> IntStream.range(
                                observations.firstRows()[epoch], observations.firstRows()[epoch + 1])
                        .anyMatch(row -> observations.satellites()[row].system() == system))
                .toArray();
        long[] times = Arrays.stream(epochs)
                .mapToLong(epoch -> observations.times()[epoch])
                .toArray();
        int last;
        for (int first = 0; first < times.length; first = last + 1) {
            Front front = adjustment.frontAt(times[first]);
            last = first;
            while (last + 1 < times.length && adjustment.frontAt(times[last + 1]) == front) {
                last++;
            }
            int datum = adjustment.layout.firstAmbiguity + reference;
            if (last > first && equations.load(epochs[last], front, rejected) > 0) {
                Quantity later = clock(equations, front, datum);
                if (equations.load(epochs[first], front, rejected) > 0) {
                    Knots knots = adjustment.layout.functions.get(0);
                    Quantity zenith = difference(front, knots.firstParameter() + knots.before(times[first]), -1);
                    List<Quantity> ambiguities = IntStream.range(
                                    observations.firstRows()[epochs[first]],
                                    observations.firstRows()[epochs[first] + 1])
                            .filter(row -> !rejected.get(row))
                            .map(row -> adjustment.layout.firstAmbiguity
                                    + observations.ambiguity()[row])
                            .filter(parameter -> parameter != datum)
                            .distinct()
                            .mapToObj(parameter -> difference(front, parameter, datum))
                            .toList();
                    correlations.add(
                            difference(front, HEIGHT, -1), zenith, clock(equations, front, datum), later, ambiguities);
                }
            }
        }
        Map<String, Double> means = new LinkedHashMap<>();
        correlations.sums.forEach((name, sum) -> means.put(name, sum[0] / sum[1]));
        return means;
    }

    /** A parameter less another; the first alone if the other is -1. */
    private static Quantity difference(Front front, int parameter, int other) {
        DMatrixRMaj weights = new DMatrixRMaj(front.parameters.length, 1);
        weights.set(front.slot(parameter), 1);
        if (other >= 0) {
            weights.set(front.slot(other), -1);
        }
        return Quantity.of(front, weights, 0);
    }

    private static Quantity clock(EpochEquations equations, Front front, int datum) {
        DMatrixRMaj weights = new DMatrixRMaj(front.parameters.length, 1);
        double ownVariance = equations.clockDependence(weights.data);
        weights.add(front.slot(datum), 0, 1);
        return Quantity.of(front, weights, ownVariance);
    }

    private void add(
            Quantity height, Quantity zenith, Quantity clock, Quantity laterClock, List<Quantity> ambiguities) {
        add("height_zenith", height, zenith);
        add("height_clock", height, clock);
        add("zenith_clock", zenith, clock);
        add("clock_clock", clock, laterClock);
        for (int i = 0; i < ambiguities.size(); i++) {
            add("clock_ambiguity", clock, ambiguities.get(i));
            for (int j = 0; j < i; j++) {
                add("ambiguity_ambiguity", ambiguities.get(i), ambiguities.get(j));
            }
        }
    }

    private void add(String name, Quantity first, Quantity second) {
        double coefficient = CommonOps_DDRM.dot(first.weights(), second.spread()) / (first.sigma() * second.sigma());
        if (Double.isFinite(coefficient)) {
            double[] sum = sums.computeIfAbsent(name, key -> new double[2]);
            sum[0] += coefficient;
            sum[1]++;
        }
    }
}
