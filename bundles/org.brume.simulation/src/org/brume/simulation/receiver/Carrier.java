package org.brume.simulation.receiver;

import java.util.List;
import org.brume.core.gnss.Band;
import org.brume.simulation.space.Constellation;

/**
 * A frequency that the receivers track.
 *
 * @param frequency Hz
 * @param signal band and attribute as RINEX 3 writes them
 * @param codeNoise at the zenith, m
 * @param phaseNoise at the zenith, m
 */
record Carrier(Band band, double frequency, String signal, double codeNoise, double phaseNoise) {
    static final List<Carrier> ALL = List.of(
            new Carrier(Constellation.CARRIERS.first(), Constellation.CARRIERS.firstFrequency(), "1C", 0.15, 0.0007),
            new Carrier(Constellation.CARRIERS.second(), Constellation.CARRIERS.secondFrequency(), "2W", 0.18, 0.0009));

    /** m. */
    double wavelength() {
        return Band.SPEED_OF_LIGHT / frequency;
    }
}
