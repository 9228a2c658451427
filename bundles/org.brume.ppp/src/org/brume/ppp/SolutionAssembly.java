package org.brume.ppp;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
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
import org.brume.core.result.Exclusion;
import org.brume.core.result.Positioning;
import org.brume.core.result.Sightings;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.model.DayGrid;
import org.brume.ppp.orbit.Ephemeris;

/** Adds an estimator's corrections to the a priori values, and drops what it rejected. */
final class SolutionAssembly {
    /** s. Inside a longer gap the delay would be the constraint's straight line, not a measurement. */
    private static final double LONGEST_BRIDGED_GAP = 1800;

    private final ModelledObservations observations;
    private final double[] codeClock;
    private final Solution solution;
    private final Ephemeris ephemeris;
    private final BitSet rejected;

    SolutionAssembly(Linearisation linear, Solution solution, Ephemeris ephemeris) {
        this.solution = solution;
        this.ephemeris = ephemeris;
        observations = linear.observations();
        codeClock = linear.codeClock();
        rejected = solution.residuals().rejected();
    }

    /** @param eccentricity from the marker to the antenna, Earth-fixed */
    Positioning assemble(
            Vector3 aprioriMarker, Vector3 eccentricity, AprioriTroposphere apriori, Map<Exclusion, Integer> excluded) {
        LocalFrame frame = LocalFrame.at(Geodetic.of(aprioriMarker));
        Vector3 marker = aprioriMarker.plus(frame.toEarthFixed(solution.positionCorrection()));
        int[] epochs = IntStream.range(0, observations.times().length)
                .filter(epoch -> rejected.nextClearBit(observations.firstRows()[epoch])
                        < observations.firstRows()[epoch + 1])
                .toArray();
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
                ephemeris.frame(),
                Geodetic.of(marker.plus(eccentricity)),
                totalDelays(apriori),
                reported(times),
                times,
                clock,
                sightings(),
                solution.unitWeightSigma(),
                excluded);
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

    private Troposphere totalDelays(AprioriTroposphere apriori) {
        Troposphere corrections = solution.troposphere();
        double[] total = corrections.zenith().values().clone();
        for (int i = 0; i < total.length; i++) {
            int node = (int)
                    Math.round(new Epoch(corrections.times()[i]).secondsSince(ephemeris.midnight()) / DayGrid.STEP);
            total[i] += apriori.hydrostatic()[node] + apriori.wet()[node];
        }
        return new Troposphere(
                corrections.times(),
                new Estimates(total, corrections.zenith().sigmas()),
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
            reported.set(i, (near || bridged) && times[i] < ephemeris.midnight().nanos() + Epoch.NANOS_PER_DAY);
        }
        return reported;
    }

    private Sightings sightings() {
        int size = observations.rowCount() - rejected.cardinality();
        int[] rows = new int[size];
        long[] times = new long[size];
        Satellite[] satellites = new Satellite[size];
        int[] pass = new int[size];
        double[] sigma = new double[size];
        int next = 0;
        for (int epoch = 0; epoch < observations.times().length; epoch++) {
            for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
                if (!rejected.get(row)) {
                    times[next] = observations.times()[epoch];
                    satellites[next] = observations.satellites()[row];
                    pass[next] = observations.ambiguity()[row];
                    sigma[next] = observations.sigma()[row] * solution.unitWeightSigma();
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
                sigma,
                pick(residuals.normalized(), rows),
                pick(residuals.aprioriNormalized(), rows),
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
