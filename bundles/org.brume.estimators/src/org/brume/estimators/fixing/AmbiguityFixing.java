package org.brume.estimators.fixing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Fixing;
import org.brume.core.adjustment.Lanes;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Screening;
import org.brume.core.problem.Notes;
import org.brume.estimators.batch.Model;
import org.brume.estimators.fit.Partials;
import org.brume.estimators.fit.Screened;
import org.brume.estimators.fit.ScreeningLoops;

/**
 * Fixes ambiguities from a float solution of its own. Arcs whose differences are fixed then share one ambiguity, so any
 * estimator gets the fixed solution without knowing of it.
 */
public final class AmbiguityFixing {
    /** s. A shorter arc does not outlast a swing of multipath, so its scatter says too little of its error. */
    private static final double SHORTEST_ARC = 900;

    /** Only so many of the longest arcs take part; their joint covariance grows with the square. */
    private static final int MOST_ARCS = 400;

    /** Arcs among which the reference is sought, the longest first. */
    private static final int REFERENCES = 12;

    private static final ScreeningLoops LOOPS = new ScreeningLoops(20, 4, true);

    /**
     * Fixing raises the residuals by up to a seventh at real stations, as ambiguities no longer absorb model errors.
     */
    private static final double MOST_GROWTH = 0.25;

    /** The growth is judged against at least this sigma of unit weight: next to error-free data any is large. */
    private static final double QUIETEST = 0.4;

    /** So many arcs that share the receiver's biases, with the range of their fixed wide lanes in the list of all. */
    private record Group(String name, int size, int first, int end) {}

    private final Screened floating;
    private final int[] ambiguity;
    private final double[] misclosure;
    private final List<Fixing.Integers> fixed = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    private AmbiguityFixing(Screened floating) {
        this.floating = floating;
        ambiguity = floating.adjustment().observations().ambiguity().clone();
        misclosure = floating.adjustment().observations().misclosure().clone();
    }

    /** @param arcs those that have the satellites' phase biases taken off */
    public static Fixing fix(Adjustment adjustment, List<Lanes> arcs) {
        ModelledObservations given = adjustment.observations();
        double[][] partials = Partials.of(given);
        AmbiguityFixing fixing = new AmbiguityFixing(LOOPS.run(adjustment, Model.FINE.solver(partials), new Notes()));
        Map<String, List<Lanes>> bySignals = new TreeMap<>();
        for (Lanes arc : fixing.candidates(given, arcs)) {
            bySignals.computeIfAbsent(arc.signals(), key -> new ArrayList<>()).add(arc);
        }
        List<Group> groups = new ArrayList<>();
        List<WideLanes.Fixed> wide = new ArrayList<>();
        bySignals.forEach((signals, all) -> {
            for (List<Lanes> family : QuarterCycles.split(all)) {
                int first = wide.size();
                wide.addAll(WideLanes.fix(family));
                groups.add(new Group(
                        signals + (family.size() < all.size() ? ", one of two families a quarter cycle apart" : ""),
                        family.size(),
                        first,
                        wide.size()));
            }
        });
        Model.Joint joint = Model.FINE.ambiguities(
                fixing.floating,
                partials,
                wide.stream().mapToInt(arc -> arc.lanes().ambiguity()).toArray());
        groups.forEach(group -> fixing.fixGroup(group, wide, joint));
        if (fixing.fixed.isEmpty() || !fixing.fitsAsWell(partials)) {
            return new Fixing(given, List.of(), fixing.doubts);
        }
        return new Fixing(fixing.merged(given), fixing.fixed, fixing.doubts);
    }

    private ModelledObservations merged(ModelledObservations observations) {
        return observations.withAmbiguities(
                ambiguity, floating.adjustment().observations().ambiguitySigmas(), misclosure);
    }

    /** Integers that are right leave the residuals nearly as they were. */
    private boolean fitsAsWell(double[][] partials) {
        Screening settled = new Screening(
                merged(floating.adjustment().observations()),
                floating.residuals().rejected(),
                floating.phaseScale());
        double sigma = LOOPS.run(floating.adjustment().with(settled), Model.FINE.solver(partials), new Notes())
                .unitWeightSigma();
        double growth = sigma / Math.max(floating.unitWeightSigma(), QUIETEST) - 1;
        if (growth > MOST_GROWTH) {
            doubts.add("fixing would raise the residuals by " + Math.round(100 * growth) + " %");
        }
        return growth <= MOST_GROWTH;
    }

    /** The longest first, without those that the float solution rejected or found a slip in. */
    private List<Lanes> candidates(ModelledObservations given, List<Lanes> arcs) {
        BitSet split = new BitSet();
        BitSet observed = new BitSet();
        for (int row = 0; row < ambiguity.length; row++) {
            if (ambiguity[row] != given.ambiguity()[row]) {
                split.set(given.ambiguity()[row]);
            } else if (!floating.residuals().rejected().get(row)) {
                observed.set(ambiguity[row]);
            }
        }
        return arcs.stream()
                .filter(arc ->
                        arc.seconds() >= SHORTEST_ARC && observed.get(arc.ambiguity()) && !split.get(arc.ambiguity()))
                .sorted(Comparator.comparingDouble(arc -> -arc.seconds()))
                .limit(MOST_ARCS)
                .toList();
    }

    /** After a power failure the receiver's phase bias is a new one, so a group can hold several sets. */
    private void fixGroup(Group group, List<WideLanes.Fixed> all, Model.Joint joint) {
        List<Integer> open = new ArrayList<>(
                IntStream.range(group.first(), group.end()).boxed().toList());
        int wideLanes = open.size();
        for (List<Fixing.Integers> set = fixSet(open, all, joint); !set.isEmpty(); set = fixSet(open, all, joint)) {
            merge(set, all);
            Set<Integer> done = set.stream().map(Fixing.Integers::ambiguity).collect(Collectors.toSet());
            open.removeIf(i -> done.contains(all.get(i).lanes().ambiguity()));
        }
        if (open.size() == wideLanes) {
            doubts.add(group.name() + ": " + wideLanes + " of " + group.size()
                    + " wide lanes are near whole cycles, and their narrow lanes are not clearly so");
        }
    }

    private static List<Fixing.Integers> fixSet(List<Integer> open, List<WideLanes.Fixed> all, Model.Joint joint) {
        List<WideLanes.Fixed> arcs = open.stream().map(all::get).toList();
        Model.Joint part = new Model.Joint(new double[open.size()], new double[open.size()][open.size()]);
        for (int i = 0; i < open.size(); i++) {
            part.values()[i] = joint.values()[open.get(i)];
            for (int j = 0; j < open.size(); j++) {
                part.covariance()[i][j] = joint.covariance()[open.get(i)][open.get(j)];
            }
        }
        return IntStream.range(0, Math.min(REFERENCES, arcs.size()))
                .mapToObj(reference -> new NarrowLanes(arcs, part, reference))
                .max(Comparator.comparingDouble(NarrowLanes::consensus))
                .map(NarrowLanes::fix)
                .orElse(List.of());
    }

    /** Takes each arc's known difference off its misclosures, and gives it the reference's ambiguity. */
    private void merge(List<Fixing.Integers> set, List<WideLanes.Fixed> all) {
        Map<Integer, WideLanes.Fixed> arcs = new HashMap<>();
        all.forEach(arc -> arcs.put(arc.lanes().ambiguity(), arc));
        int reference = set.get(0).reference();
        double[] differences = new double[floating.adjustment().observations().ambiguitySigmas().length];
        Arrays.fill(differences, Double.NaN);
        for (Fixing.Integers integers : set) {
            WideLanes.Fixed arc = arcs.get(integers.ambiguity());
            differences[integers.ambiguity()] = arc.narrowLane()
                    * (integers.first() - (arc.offset() - arcs.get(reference).offset()));
        }
        for (int row = 0; row < ambiguity.length; row++) {
            if (!Double.isNaN(differences[ambiguity[row]])) {
                misclosure[row] -= differences[ambiguity[row]];
                ambiguity[row] = reference;
            }
        }
        fixed.addAll(set);
    }
}
