package org.brume.estimators.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Residuals;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.math.Robust;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;

/** What a fit's residuals say about the phases' errors. */
final class ResidualAnalysis {
    /** Longer than multipath stays correlated, yet short enough that the ambiguities do not absorb the sums. */
    private static final long BATCH = 900 * Epoch.NANOS_PER_SECOND;

    /** The robust scale needs a sample; every so-many-th residual is enough. */
    private static final int SAMPLE_SIZE = 2000;

    private static final int FEWEST_FOR_SYSTEM = 100;

    /** A relative difference between the systems' scatter that is not worth another solution. */
    private static final double SYSTEMS_ALIKE = 0.05;

    private final ModelledObservations observations;
    private final double[] real;
    /** The phases' standard deviation over their a priori one. */
    final double unitWeightSigma;
    /** Each residual over its own standard deviation; NaN if it has none. */
    final double[] normalized;
    /** The largest of them in size. */
    final double largest;

    ResidualAnalysis(ModelledObservations observations, Estimates residuals) {
        this.observations = observations;
        real = residuals.values();
        double squares = 0;
        double redundancy = 0;
        for (int row = 0; row < real.length; row++) {
            if (!Double.isNaN(residuals.sigmas()[row])) {
                double weight = 1 / (observations.sigma()[row] * observations.sigma()[row]);
                squares += weight * real[row] * real[row];
                redundancy += weight * residuals.sigmas()[row] * residuals.sigmas()[row];
            }
        }
        if (redundancy < 1) {
            throw new ProblemException(
                    "the observations are too few to check the solution", "Process a longer session.");
        }
        unitWeightSigma = Math.sqrt(squares / redundancy);
        normalized = new double[real.length];
        double most = 0;
        for (int row = 0; row < real.length; row++) {
            normalized[row] = real[row] / (unitWeightSigma * residuals.sigmas()[row]);
            most = Math.abs(normalized[row]) > most ? Math.abs(normalized[row]) : most;
        }
        largest = most;
    }

    /**
     * The scatter of the normalized residuals as their median sees it: 1 for a normal distribution, less with outliers.
     */
    double robustSigma() {
        double[] sample = new double[SAMPLE_SIZE];
        int count = 0;
        for (int row = 0; row < normalized.length; row += normalized.length / SAMPLE_SIZE + 1) {
            if (!Double.isNaN(normalized[row])) {
                sample[count++] = Math.abs(normalized[row]);
            }
        }
        return Robust.SIGMA_PER_MAD * Robust.median(sample, count);
    }

    /**
     * The factor, at least 1, on the phases' standard deviation that makes up for their correlation in time. Multipath
     * and turbulence stay alike for minutes, so sums of a satellite's residuals scatter more than those of white noise:
     * the method of batch means.
     */
    double correlationFactor() {
        double[] sums = new double[Satellite.INDEX_COUNT];
        long[] times = observations.times();
        double squares = 0;
        double squaredSums = 0;
        for (int epoch = 0; epoch < times.length; epoch++) {
            for (int row = observations.firstRows()[epoch]; row < observations.firstRows()[epoch + 1]; row++) {
                double standardized = real[row] / observations.sigma()[row];
                if (!Double.isNaN(standardized)) {
                    sums[observations.satellites()[row].index()] += standardized;
                    squares += standardized * standardized;
                }
            }
            if (epoch + 1 == times.length
                    || Math.floorDiv(times[epoch + 1], BATCH) != Math.floorDiv(times[epoch], BATCH)) {
                for (double sum : sums) {
                    squaredSums += sum * sum;
                }
                Arrays.fill(sums, 0);
            }
        }
        return squaredSums > squares ? Math.sqrt(squaredSums / squares) : 1;
    }

    /**
     * The a priori sigmas with each system's scaled to its own residuals, since orbits, clocks and signals differ in
     * quality; empty if they all fit already.
     */
    Optional<double[]> sigmasBySystem() {
        double[] squares = new double[GnssSystem.values().length];
        int[] counts = new int[squares.length];
        for (int row = 0; row < real.length; row++) {
            if (!Double.isNaN(normalized[row])) {
                int system = observations.satellites()[row].system().ordinal();
                squares[system] += normalized[row] * normalized[row];
                counts[system]++;
            }
        }
        double[] factors = new double[squares.length];
        Arrays.setAll(
                factors,
                system -> counts[system] < FEWEST_FOR_SYSTEM ? 1 : Math.sqrt(squares[system] / counts[system]));
        if (Arrays.stream(counts).filter(count -> count > 0).count() < 2
                || Arrays.stream(factors).allMatch(factor -> Math.abs(factor - 1) < SYSTEMS_ALIKE)) {
            return Optional.empty();
        }
        double[] sigmas = new double[real.length];
        Arrays.setAll(
                sigmas,
                row -> observations.sigma()[row]
                        * factors[observations.satellites()[row].system().ordinal()]);
        return Optional.of(sigmas);
    }

    Residuals residuals(BitSet rejected) {
        double[] sigmas = new double[real.length];
        Arrays.setAll(sigmas, row -> unitWeightSigma * observations.sigma()[row]);
        return new Residuals(real, normalized, sigmas, rejected);
    }
}
