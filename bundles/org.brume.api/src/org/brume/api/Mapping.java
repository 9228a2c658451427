package org.brume.api;

/** Slant delay over zenith delay at one place and time. Elevations are geometric, in rad, and above zero. */
public interface Mapping {
    double hydrostatic(double elevation);

    double wet(double elevation);

    /** The derivative of the wet factor by the zenith angle, per rad: the mapping of a tilted atmosphere. */
    default double wetSlope(double elevation) {
        double step = 1e-5;
        return (wet(elevation - step) - wet(Math.min(elevation + step, Math.PI - elevation - step))) / (2 * step);
    }
}
