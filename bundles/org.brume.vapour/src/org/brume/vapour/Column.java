package org.brume.vapour;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.brume.core.adjustment.Estimates;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.math.Interpolation;

/** The air above the antenna at each time of a {@link Troposphere}; NaN where there is no weather. */
record Column(Estimates wetDelay, Estimates factor) {
    /** kg/m³. */
    static final double WATER_DENSITY = 1000;

    static Column of(Troposphere troposphere, List<Optional<Air>> air, Conversion conversion) {
        if (air.size() != troposphere.times().length) {
            throw new IllegalArgumentException(
                    air.size() + " weather values for " + troposphere.times().length + " zenith delays");
        }
        double[] wetDelay = values(air, Air::hydrostaticDelay);
        double[] wetSigma = values(air, Air::hydrostaticDelaySigma);
        for (int i = 0; i < wetDelay.length; i++) {
            wetDelay[i] = troposphere.zenith().values()[i] - wetDelay[i];
            wetSigma[i] = Math.hypot(troposphere.zenith().sigmas()[i], wetSigma[i]);
        }
        return new Column(
                new Estimates(wetDelay, wetSigma),
                new Estimates(
                        values(air, known -> conversion.factor(known.weather())),
                        values(air, known -> conversion.factorSigma(known.weather()))));
    }

    static double[] values(List<Optional<Air>> air, ToDoubleFunction<Air> quantity) {
        return air.stream()
                .mapToDouble(entry -> entry.isPresent() ? quantity.applyAsDouble(entry.get()) : Double.NaN)
                .toArray();
    }

    /** kg/m² for a wet delay (m) toward the zenith, at a fractional index of the times. */
    double vapour(double index, double delay) {
        return WATER_DENSITY * Interpolation.atIndex(factor.values(), index) * delay;
    }

    /** The sigma of that vapour, for a delay with this variance (m²). */
    double vapourSigma(double index, double delay, double delayVariance) {
        double value = Interpolation.atIndex(factor.values(), index);
        double fromFactor = delay * Interpolation.atIndex(factor.sigmas(), index);
        return WATER_DENSITY * Math.sqrt(value * value * delayVariance + fromFactor * fromFactor);
    }
}
