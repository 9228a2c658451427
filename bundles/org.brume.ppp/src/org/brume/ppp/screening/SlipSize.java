package org.brume.ppp.screening;

import java.util.Optional;
import org.brume.ppp.model.FrequencyPair;

/** The whole cycles of a slip on the two carriers. */
record SlipSize(long first, long second) {
    static final SlipSize NONE = new SlipSize(0, 0);

    /** Chi-square with two degrees of freedom that a right pair exceeds once in a thousand. */
    private static final double WORST_FIT = 13.8;

    /** By how much every other pair must fit worse: odds of twenty thousand to one. */
    private static final double MARGIN = 20;

    /** Half cycles on each side of the real-valued solution that are tried; half-cycle slips compete, but never win. */
    private static final int REACH = 20;

    /** The step of one combination and its standard deviation, m. */
    record Step(double size, double sigma) {
        double misfit(double explained) {
            return (size - explained) * (size - explained) / (sigma * sigma);
        }
    }

    SlipSize plus(SlipSize other) {
        return new SlipSize(first + other.first, second + other.second);
    }

    /** Empty unless one pair of integers fits both steps and nothing else comes near. */
    static Optional<SlipSize> of(FrequencyPair carriers, Step geometryFree, Step ionosphereFree) {
        double onFirst = ionosphereFree.size() + carriers.ionosphereFree(0, geometryFree.size());
        double centreFirst = Math.rint(onFirst / carriers.firstWavelength());
        double best = Double.POSITIVE_INFINITY;
        double runnerUp = Double.POSITIVE_INFINITY;
        double bestFirst = Double.NaN;
        double bestSecond = Double.NaN;
        for (int i = -REACH; i <= REACH; i++) {
            double first = centreFirst + i / 2.0;
            double centreSecond =
                    Math.rint((first * carriers.firstWavelength() - geometryFree.size()) / carriers.secondWavelength());
            for (int j = -2; j <= 2; j++) {
                double second = centreSecond + j / 2.0;
                double firstLength = first * carriers.firstWavelength();
                double secondLength = second * carriers.secondWavelength();
                double misfit = geometryFree.misfit(firstLength - secondLength)
                        + ionosphereFree.misfit(carriers.ionosphereFree(firstLength, secondLength));
                runnerUp = Math.min(runnerUp, Math.max(best, misfit));
                if (misfit < best) {
                    best = misfit;
                    bestFirst = first;
                    bestSecond = second;
                }
            }
        }
        boolean safe = best < WORST_FIT && runnerUp - best > MARGIN && bestFirst % 1 == 0 && bestSecond % 1 == 0;
        return safe ? Optional.of(new SlipSize((long) bestFirst, (long) bestSecond)) : Optional.empty();
    }
}
