package org.brume.ppp.model;

import org.brume.core.gnss.Band;

/**
 * Two carriers whose combination is free of the ionosphere's first-order delay.
 *
 * @param firstFrequency Hz
 * @param secondFrequency Hz
 */
public record FrequencyPair(Band first, Band second, double firstFrequency, double secondFrequency) {
    public static FrequencyPair of(Band first, Band second) {
        return of(first, second, 0);
    }

    /** @param channel of a GLONASS satellite */
    public static FrequencyPair of(Band first, Band second, int channel) {
        return new FrequencyPair(first, second, first.frequency(channel), second.frequency(channel));
    }

    /** The combination of two lengths, one on each carrier. */
    public double ionosphereFree(double onFirst, double onSecond) {
        double squared = secondFrequency * secondFrequency;
        return onFirst + (onFirst - onSecond) * squared / (firstFrequency * firstFrequency - squared);
    }

    /** m. */
    public double firstWavelength() {
        return Band.SPEED_OF_LIGHT / firstFrequency;
    }

    /** m. */
    public double secondWavelength() {
        return Band.SPEED_OF_LIGHT / secondFrequency;
    }

    /** The wavelength of the carriers' difference, m. */
    public double wideLane() {
        return Band.SPEED_OF_LIGHT / (firstFrequency - secondFrequency);
    }

    /** The wide-lane combination of two phases, m. */
    public double wideLaneMean(double onFirst, double onSecond) {
        return onFirst + (onFirst - onSecond) * secondFrequency / (firstFrequency - secondFrequency);
    }

    /** The combination of two codes that has the same ionospheric delay as the wide-lane phase, m. */
    public double narrowLaneMean(double onFirst, double onSecond) {
        return onFirst - (onFirst - onSecond) * secondFrequency / (firstFrequency + secondFrequency);
    }

    /** What one cycle on both carriers adds to the combination, m. */
    public double narrowLane() {
        return Band.SPEED_OF_LIGHT / (firstFrequency + secondFrequency);
    }
}
