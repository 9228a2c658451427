package org.brume.core.weather;

/**
 * The two parts of the delay toward the zenith.
 *
 * @param hydrostatic m; the dry delay in models that split that way
 * @param wet m
 */
public record ZenithDelay(double hydrostatic, double wet) {
    public double total() {
        return hydrostatic + wet;
    }
}
