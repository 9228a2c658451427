package org.brume.ppp;

import java.util.Set;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.gnss.GnssSystem;
import org.brume.ppp.screening.PhaseScreening;

/**
 * The part of a strategy that positioning reads.
 *
 * @param mask rad
 * @param phaseSigma of the ionosphere-free phase at the zenith, m
 * @param allowMissingAntenna whether to go on, with a warning, if the receiver antenna has no calibration
 */
public record PppSettings(
        Set<GnssSystem> systems,
        double mask,
        PhaseScreening.Limits screening,
        double phaseSigma,
        ElevationWeighting weighting,
        boolean allowMissingAntenna,
        Set<Effect> effects,
        TroposphereProcess troposphere) {

    /** The terms of the observation model that can be switched off. */
    public enum Effect {
        WIND_UP,
        SOLID_TIDE,
        POLE_TIDE,
        OCEAN_LOADING
    }
}
