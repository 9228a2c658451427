package org.brume.simulation.space;

import org.brume.core.gnss.Band;
import org.brume.core.product.PhasePattern;

/**
 * A signal as one satellite sends it.
 *
 * @param signal band and attribute as RINEX 3 writes them
 * @param frequency Hz
 * @param codeBias added to the observation, m; like {@code phaseBias}
 */
public record Carrier(
        Band band, String signal, double frequency, PhasePattern antenna, double codeBias, double phaseBias) {
    /** m. */
    public double wavelength() {
        return Band.SPEED_OF_LIGHT / frequency;
    }
}
