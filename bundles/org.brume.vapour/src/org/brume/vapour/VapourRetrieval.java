package org.brume.vapour;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.math.Interpolation;
import org.brume.core.result.Sightings;
import org.brume.core.result.SlantVapour;
import org.brume.core.result.ZenithVapour;

/**
 * Turns delays into water vapour. Each method takes one entry of air for each time of the troposphere.
 *
 * @param smoothingSeconds the width of the moving average along each pass; zero for none
 */
public record VapourRetrieval(Conversion conversion, double smoothingSeconds) {
    public ZenithVapour zenith(Troposphere troposphere, List<Optional<Air>> air) {
        Column column = Column.of(troposphere, air, conversion);
        Estimates wetDelay = column.wetDelay();
        Estimates vapour = new Estimates(new double[air.size()], new double[air.size()]);
        for (int i = 0; i < air.size(); i++) {
            vapour.values()[i] = column.vapour(i, wetDelay.values()[i]);
            vapour.sigmas()[i] = column.vapourSigma(i, wetDelay.values()[i], square(wetDelay.sigmas()[i]));
        }
        return new ZenithVapour(
                Column.values(air, Air::hydrostaticDelay),
                wetDelay,
                vapour,
                Column.values(air, known -> known.weather().weather().pressure()),
                Column.values(air, known -> known.weather().weather().temperature()),
                air.stream()
                        .map(entry -> entry.isPresent() ? entry.get().source() : "")
                        .toList());
    }

    /**
     * The errors of zenith delay, gradients, residual and factor count as independent; that of the direction is
     * negligible. Smoothing leaves the sigma as it is, since neighbouring rows share most of their error.
     */
    public SlantVapour slants(Troposphere troposphere, List<Optional<Air>> air, Sightings sightings) {
        Column column = Column.of(troposphere, air, conversion);
        Estimates north = zeroIfNotEstimated(troposphere.northGradient());
        Estimates east = zeroIfNotEstimated(troposphere.eastGradient());
        double[] slantDelay = missing(sightings.size());
        double[] vapour = missing(sightings.size());
        double[] sigma = missing(sightings.size());
        long[] times = troposphere.times();
        for (int row = 0; row < sightings.size(); row++) {
            if (!covers(times, sightings.times()[row])) {
                continue;
            }
            double index = Interpolation.indexOf(times, sightings.times()[row]);
            double mapping = sightings.wetMapping()[row];
            double northWeight = Math.cos(sightings.azimuth()[row]) * sightings.gradientMapping()[row] / mapping;
            double eastWeight = Math.sin(sightings.azimuth()[row]) * sightings.gradientMapping()[row] / mapping;
            double zenithDelay = Interpolation.atIndex(column.wetDelay().values(), index)
                    + northWeight * Interpolation.atIndex(north.values(), index)
                    + eastWeight * Interpolation.atIndex(east.values(), index)
                    + (sightings.residual()[row] - sightings.correction()[row]) / mapping;
            double variance = square(Interpolation.atIndex(column.wetDelay().sigmas(), index))
                    + square(northWeight * Interpolation.atIndex(north.sigmas(), index))
                    + square(eastWeight * Interpolation.atIndex(east.sigmas(), index))
                    + square(sightings.residualSigma()[row] / mapping);
            slantDelay[row] = zenithDelay * mapping;
            vapour[row] = column.vapour(index, zenithDelay);
            sigma[row] = column.vapourSigma(index, zenithDelay, variance);
        }
        if (smoothingSeconds > 0) {
            vapour = PassAverage.smooth(vapour, sightings.times(), sightings.pass(), smoothingSeconds);
        }
        return new SlantVapour(slantDelay, new Estimates(vapour, sigma));
    }

    /** The first and the last value stand for one more step, so that a series ending at 23:55 reaches midnight. */
    private static boolean covers(long[] times, long time) {
        int last = times.length - 1;
        if (last < 1) {
            return last == 0 && time == times[0];
        }
        return times[0] - time <= times[1] - times[0] && time - times[last] <= times[last] - times[last - 1];
    }

    private static Estimates zeroIfNotEstimated(Estimates gradient) {
        double[] zeros = new double[gradient.values().length];
        return Arrays.stream(gradient.values()).allMatch(Double::isNaN) ? new Estimates(zeros, zeros) : gradient;
    }

    private static double[] missing(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static double square(double value) {
        return value * value;
    }
}
