package org.brume.estimators.fixing;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.brume.core.adjustment.Fixing;
import org.brume.core.gnss.Satellite;
import org.brume.estimators.batch.Model;

/**
 * Integer bootstrapping against one reference arc: the best determined difference is rounded if that is safe, the
 * others
 * are conditioned on it, and so on. The whole set is then tested, since wrong biases also put some arcs near integers.
 */
final class NarrowLanes {
    /** cycles; what the errors of biases, orbits and models add to a formal sigma. */
    private static final double FLOOR = 0.07;

    /** On the formal sigma: the errors of low, short arcs have longer tails than a normal distribution. */
    private static final double CAUTION = 1.5;

    /** An arc that is farther off has the right integer, but a bias that fixing would force into the solution. */
    private static final double MOST_SIGMAS = 2.5;

    /** The share of arcs that may be off their integers although the biases are right. */
    private static final double STRAYS = 0.1;

    /**
     * How much more likely the fractions must be with right biases than if they were spread evenly. Evenly spread ones
     * reach this at most once in as many tries (Markov's inequality).
     */
    private static final double EVIDENCE = 1e5;

    private final List<WideLanes.Fixed> arcs;
    private final int reference;
    /** The differences from the reference in cycles of the first carrier, with their covariance. */
    private final double[] cycles;

    private final double[][] covariance;
    private final BitSet fixed = new BitSet();
    private double logEvidence;

    /** @param joint the arcs' ambiguities in m, in their order */
    NarrowLanes(List<WideLanes.Fixed> arcs, Model.Joint joint, int reference) {
        this.arcs = arcs;
        this.reference = reference;
        double wavelength = arcs.get(reference).narrowLane();
        double[][] given = joint.covariance();
        cycles = new double[arcs.size()];
        covariance = new double[arcs.size()][arcs.size()];
        for (int i = 0; i < cycles.length; i++) {
            cycles[i] = (joint.values()[i] - joint.values()[reference]) / wavelength
                    + arcs.get(i).offset()
                    - arcs.get(reference).offset();
            for (int j = 0; j < cycles.length; j++) {
                covariance[i][j] =
                        (given[i][j] - given[i][reference] - given[reference][j] + given[reference][reference])
                                / (wavelength * wavelength);
            }
        }
    }

    /** How well the other arcs agree with this reference before anything is fixed. */
    double consensus() {
        double sum = 0;
        for (int i = 0; i < cycles.length; i++) {
            sum += i == reference ? 0 : logRatio(i);
        }
        return sum;
    }

    /** The fixed arcs, the reference included; none if the set does not pass its test. */
    List<Fixing.Integers> fix() {
        fixed.set(reference);
        BitSet tried = new BitSet();
        tried.set(reference);
        // Passes of one satellite agree whatever its bias is, so each satellite is evidence only once.
        Set<Satellite> heard = new HashSet<>(Set.of(arcs.get(reference).lanes().satellite()));
        for (int next = best(tried); next >= 0; next = best(tried)) {
            tried.set(next);
            if (heard.add(arcs.get(next).lanes().satellite())) {
                logEvidence += logRatio(next);
            }
            roundIfSafe(next);
        }
        if (logEvidence < Math.log(EVIDENCE)) {
            return List.of();
        }
        // What failed early may pass now that the others have pulled the solution into place.
        for (int i = fixed.nextClearBit(0); i < cycles.length; i = fixed.nextClearBit(i + 1)) {
            roundIfSafe(i);
        }
        WideLanes.Fixed origin = arcs.get(reference);
        return fixed.stream()
                .mapToObj(i -> new Fixing.Integers(
                        arcs.get(i).lanes().ambiguity(),
                        origin.lanes().ambiguity(),
                        arcs.get(i).wideLane() - origin.wideLane(),
                        Math.round(cycles[i])))
                .toList();
    }

    private int best(BitSet tried) {
        int best = -1;
        for (int i = tried.nextClearBit(0); i < cycles.length; i = tried.nextClearBit(i + 1)) {
            best = best < 0 || covariance[i][i] < covariance[best][best] ? i : best;
        }
        return best;
    }

    private double sigma(int i) {
        return Math.sqrt(CAUTION * CAUTION * Math.max(0, covariance[i][i]) + FLOOR * FLOOR);
    }

    /** Of the fraction's density as a wrapped normal distribution, with strays, over the even one. */
    private double logRatio(int i) {
        double sigma = Math.min(sigma(i), 1);
        double density = 0;
        for (int turn = -4; turn <= 4; turn++) {
            double distance = (Rounding.fraction(cycles[i]) + turn) / sigma;
            density += Math.exp(-distance * distance / 2) / (sigma * Math.sqrt(2 * Math.PI));
        }
        return Math.log((1 - STRAYS) * density + STRAYS);
    }

    private void roundIfSafe(int arc) {
        if (!Rounding.isSafe(cycles[arc], sigma(arc))
                || Math.abs(Rounding.fraction(cycles[arc])) > MOST_SIGMAS * sigma(arc)) {
            return;
        }
        fixed.set(arc);
        double surprise = -Rounding.fraction(cycles[arc]);
        double[] column = covariance[arc].clone();
        // The integer is taken as an observation with the floor's error, or one stray arc could drag all others along.
        double variance = column[arc] + FLOOR * FLOOR;
        for (int i = fixed.nextClearBit(0); i < cycles.length; i = fixed.nextClearBit(i + 1)) {
            cycles[i] += column[i] / variance * surprise;
            for (int j = 0; j < cycles.length; j++) {
                covariance[i][j] -= column[i] * column[j] / variance;
            }
        }
    }
}
