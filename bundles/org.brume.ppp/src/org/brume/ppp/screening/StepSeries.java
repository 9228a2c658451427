package org.brume.ppp.screening;

import org.brume.core.math.Robust;

/** The changes of a phase combination along a run, each judged against the trend and the noise of its neighbours. */
final class StepSeries {
    /** Neighbours on each side that give the trend, and the noise. */
    private static final int TREND_REACH = 3;

    private static final int NOISE_REACH = 15;
    private static final int FEWEST_NEIGHBOURS = 4;
    /** High, because the noise is itself estimated from few values. */
    private static final double SIGMAS = 6;

    private static final double TREND_ERROR = 1.25;
    /** No step is taken to be known better than the floor over this. */
    private static final double QUIETEST = 15;

    private final double[] steps;
    private final double[] durations;
    private final double floor;
    private final double[] scratch = new double[2 * NOISE_REACH];

    /**
     * @param steps m
     * @param durations s
     * @param floor m; no smaller step is a jump
     */
    StepSeries(double[] steps, double[] durations, double floor) {
        this.steps = steps;
        this.durations = durations;
        this.floor = floor;
    }

    boolean isJump(int i) {
        double change = i == 0 ? 0 : steps[i] - steps[i - 1];
        if (Math.abs(steps[i]) < floor / 2 && Math.abs(change) < floor / 2) {
            return false;
        }
        double surprise = Math.abs(surprise(i));
        return surprise > floor && surprise > limit(i);
    }

    /** Whether this step and the next undo each other. */
    boolean cancelsWithNext(int i) {
        return Math.abs(surprise(i) + surprise(i + 1)) <= limit(i);
    }

    /** The step beyond what the neighbours' trend explains, m. */
    double surprise(int i) {
        int count = 0;
        for (int j = Math.max(0, i - TREND_REACH); j <= Math.min(steps.length - 1, i + TREND_REACH); j++) {
            if (j != i) {
                scratch[count++] = steps[j] / durations[j];
            }
        }
        return count < TREND_REACH ? steps[i] : steps[i] - Robust.median(scratch, count) * durations[i];
    }

    /** The surprise with its standard deviation; that is infinite where too few neighbours give trend and noise. */
    SlipSize.Step measured(int i) {
        double noise = noise(i, 1);
        // The trend has an error of its own, and a quiet stretch must not promise too much.
        double sigma = Double.isNaN(noise) || i == 0 || i == steps.length - 1
                ? Double.POSITIVE_INFINITY
                : Math.max(floor / QUIETEST, TREND_ERROR * noise);
        return new SlipSize.Step(surprise(i), sigma);
    }

    private double limit(int i) {
        double noise = noise(i, 0.5);
        return Double.isNaN(noise) ? floor : Math.max(floor, SIGMAS * noise);
    }

    /**
     * From differences of neighbouring steps, which a trend does not enter; NaN if they are too few.
     *
     * @param growth the power of the step's duration by which the noise grows over a gap
     */
    private double noise(int i, double growth) {
        int count = 0;
        double shortest = durations[i];
        for (int j = Math.max(1, i - NOISE_REACH); j <= Math.min(steps.length - 1, i + NOISE_REACH); j++) {
            if (j != i && j != i + 1) {
                scratch[count++] = Math.abs(steps[j] - steps[j - 1]);
                shortest = Math.min(shortest, durations[j]);
            }
        }
        if (count < FEWEST_NEIGHBOURS) {
            return Double.NaN;
        }
        return Robust.SIGMA_PER_MAD
                * Robust.median(scratch, count)
                / Math.sqrt(2)
                * Math.pow(durations[i] / shortest, growth);
    }
}
