package org.brume.ppp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.LongStream;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Residuals;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.math.Interpolation;
import org.brume.core.result.Diagnostics;
import org.brume.core.result.Exclusion;
import org.brume.core.result.Positioning;
import org.brume.core.result.Sightings;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.DayGrid;
import org.brume.ppp.screening.ExclusionCount;

/** Adds an estimator's corrections to the a priori values, and drops what it rejected. */
final class SolutionAssembly {
    /** s. Inside a longer gap the delay would be the constraint's straight line, not a measurement. */
    private static final double LONGEST_BRIDGED_GAP = 1800;

    private final ModelledDay day;
    private final ModelledObservations observations;
    private final Solution solution;
    private final BitSet rejected;

    SolutionAssembly(ModelledDay day, Solution solution) {
        this.day = day;
        this.solution = solution;
        observations = day.linear().observations();
        rejected = solution.residuals().rejected();
    }

    /** @param neighbouringEpochs the nearest observed ones of the days that were joined to this */
    Positioning assemble(LongStream neighbouringEpochs, double sigmaFloor) {
        LocalFrame frame = day.localFrame();
        Vector3 marker = day.position(solution);
        double[] codeClock = day.linear().codeClock();
        int[] epochs = clockEpochs();
        long[] times = new long[epochs.length];
        Estimates clock = new Estimates(new double[epochs.length], new double[epochs.length]);
        for (int i = 0; i < epochs.length; i++) {
            times[i] = observations.times()[epochs[i]];
            clock.values()[i] = (codeClock[epochs[i]] + solution.clock().values()[epochs[i]]) / Band.SPEED_OF_LIGHT;
            clock.sigmas()[i] = solution.clock().sigmas()[epochs[i]] / Band.SPEED_OF_LIGHT;
        }
        return new Positioning(
                marker,
                sigmas(frame),
                sigmas(new LocalFrame(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1))),
                day.frame(),
                Geodetic.of(marker.plus(day.eccentricity())),
                totalDelays(sigmaFloor),
                reported(LongStream.concat(Arrays.stream(times), neighbouringEpochs)
                        .sorted()
                        .toArray()),
                times,
                clock,
                sightings(),
                diagnostics());
    }

    /** For each time that has an observation left, the epoch of its first system. */
    private int[] clockEpochs() {
        int[] epochs = new int[observations.times().length];
        int count = 0;
        for (int epoch = 0; epoch < epochs.length; epoch++) {
            boolean observed = rejected.nextClearBit(observations.firstRows()[epoch])
                    < observations.firstRows()[epoch + 1];
            if (observed
                    && (count == 0
                            || observations.times()[epochs[count - 1]]
                                    != observations.times()[epoch])) {
                epochs[count++] = epoch;
            }
        }
        return Arrays.copyOf(epochs, count);
    }

    /** The position's standard deviations along the axes in which the frame is given. */
    private Vector3 sigmas(LocalFrame frame) {
        return new Vector3(
                sigmaAlong(frame.toLocal(new Vector3(1, 0, 0))),
                sigmaAlong(frame.toLocal(new Vector3(0, 1, 0))),
                sigmaAlong(frame.toLocal(new Vector3(0, 0, 1))));
    }

    private double sigmaAlong(Vector3 local) {
        double[] axis = {local.x(), local.y(), local.z()};
        double variance = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                variance += axis[i] * solution.positionCovariance()[i][j] * axis[j];
            }
        }
        return Math.sqrt(variance);
    }

    private Troposphere totalDelays(double sigmaFloor) {
        Troposphere corrections = solution.troposphere();
        double[] total = corrections.zenith().values().clone();
        double[] sigmas = new double[total.length];
        for (int i = 0; i < total.length; i++) {
            sigmas[i] = Math.hypot(corrections.zenith().sigmas()[i], sigmaFloor);
            total[i] += day.troposphere().zenithDelay(i);
        }
        return new Troposphere(
                corrections.times(),
                new Estimates(total, sigmas),
                corrections.northGradient(),
                corrections.eastGradient());
    }

    private BitSet reported(long[] epochs) {
        long[] times = solution.troposphere().times();
        BitSet reported = new BitSet();
        for (int i = 0; epochs.length > 0 && i < times.length; i++) {
            double index = Interpolation.indexOf(epochs, times[i]);
            double sinceBefore = (times[i] - epochs[(int) Math.floor(index)]) / 1e9;
            double untilAfter = (epochs[(int) Math.ceil(index)] - times[i]) / 1e9;
            boolean near = Math.min(Math.abs(sinceBefore), Math.abs(untilAfter)) <= DayGrid.STEP / 2.0;
            boolean bridged = sinceBefore > 0 && untilAfter > 0 && sinceBefore + untilAfter <= LONGEST_BRIDGED_GAP;
            reported.set(i, (near || bridged) && times[i] < day.midnight().nanos() + Epoch.NANOS_PER_DAY);
        }
        return reported;
    }

    private Diagnostics diagnostics() {
        Diagnostics before = day.screening();
        ExclusionCount excluded = new ExclusionCount();
        before.excluded()
                .forEach((system, counts) -> counts.forEach((reason, count) -> excluded.add(system, reason, count)));
        rejected.stream().forEach(row -> excluded.add(observations.satellites()[row].system(), Exclusion.OUTLIER, 1));
        return new Diagnostics(
                solution.unitWeightSigma(),
                excluded.toMap(),
                before.codeBiases(),
                before.arcs(),
                solution.correlations());
    }

    private Sightings sightings() {
        int size = observations.rowCount() - rejected.cardinality();
        int[] rows = new int[size];
        long[] times = new long[size];
        Satellite[] satellites = new Satellite[size];
        int[] pass = new int[size];
        int next = 0;
        for (int epoch = 0; epoch < observations.times().length; epoch++) {
            for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
                if (!rejected.get(row)) {
                    times[next] = observations.times()[epoch];
                    satellites[next] = observations.satellites()[row];
                    pass[next] = observations.ambiguity()[row];
                    rows[next++] = row;
                }
            }
        }
        Residuals residuals = solution.residuals();
        return new Sightings(
                times,
                satellites,
                pass,
                pick(observations.azimuth(), rows),
                pick(observations.elevation(), rows),
                pick(observations.wetMapping(), rows),
                pick(observations.gradientMapping(), rows),
                pick(residuals.real(), rows),
                pick(residuals.observationSigma(), rows),
                pick(residuals.normalized(), rows),
                Arrays.stream(rows).mapToDouble(residuals::aprioriNormalized).toArray(),
                new double[size]);
    }

    private static double[] pick(double[] column, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = column[rows[i]];
        }
        return picked;
    }
}
