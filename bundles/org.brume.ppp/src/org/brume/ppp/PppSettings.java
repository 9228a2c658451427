package org.brume.ppp;

import java.util.OptionalDouble;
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
 * @param sigmaFloor what is added in quadrature to the sigma of each zenith delay, m
 * @param coordinateSigma how closely the position is tied to given coordinates (m); empty if it is free
 * @param overlap how far (s) a window reaches into each neighbouring day
 */
public record PppSettings(
        Set<GnssSystem> systems,
        double mask,
        PhaseScreening.Limits screening,
        double phaseSigma,
        ElevationWeighting weighting,
        boolean allowMissingAntenna,
        Set<Effect> effects,
        TroposphereProcess troposphere,
        double sigmaFloor,
        GradientMapping gradientMapping,
        AmbiguityMode ambiguities,
        OptionalDouble coordinateSigma,
        DayJoining joining,
        double overlap) {

    /** The terms of the observation model that can be switched off. */
    public enum Effect {
        BIASES,
        YAW_LAWS,
        WIND_UP,
        SOLID_TIDE,
        POLE_TIDE,
        OCEAN_LOADING
    }

    public enum AmbiguityMode {
        FLOAT,
        /** Fixed where there are phase biases. */
        AUTO,
        /** It is an error if there are none. */
        FIXED
    }

    public enum DayJoining {
        NONE,
        /** The neighbours' normal equations, reduced to the troposphere at midnight, are added. */
        STACK,
        /** The neighbours' nearest hours are adjusted with the day. */
        OVERLAP
    }
}
