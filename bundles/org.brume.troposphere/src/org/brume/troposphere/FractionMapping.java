package org.brume.troposphere;

import org.brume.api.Mapping;

/**
 * A mapping by two continued fractions.
 *
 * @param height m, for Niell's height term, above the model's own datum; zero for a model without that term
 */
record FractionMapping(ContinuedFraction hydrostaticFraction, ContinuedFraction wetFraction, double height)
        implements Mapping {
    /** Niell (1996), table 3; the term is per kilometre. */
    private static final ContinuedFraction HEIGHT_FRACTION = new ContinuedFraction(2.53e-5, 5.49e-3, 1.14e-3);

    @Override
    public double hydrostatic(double elevation) {
        double sin = Math.sin(elevation);
        return hydrostaticFraction.value(sin) + (1 / sin - HEIGHT_FRACTION.value(sin)) * height / 1000;
    }

    @Override
    public double wet(double elevation) {
        return wetFraction.value(Math.sin(elevation));
    }

    @Override
    public double wetSlope(double elevation) {
        return -wetFraction.derivative(Math.sin(elevation)) * Math.cos(elevation);
    }
}
