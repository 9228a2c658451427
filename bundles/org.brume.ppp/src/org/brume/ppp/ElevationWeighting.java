package org.brume.ppp;

/** How an observation's weight falls toward the horizon. */
public enum ElevationWeighting {
    EQUAL,
    /** sin E, or cos z. */
    SINE,
    /** sin² E, or cos² z. */
    SINE_SQUARED;

    /** The standard deviation at an elevation (rad) over that at the zenith. */
    double sigmaFactor(double elevation) {
        return switch (this) {
            case EQUAL -> 1;
            case SINE -> 1 / Math.sqrt(Math.sin(elevation));
            case SINE_SQUARED -> 1 / Math.sin(elevation);
        };
    }
}
