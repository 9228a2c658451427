package org.brume.core.grid;

/** The coefficients a of the hydrostatic and the wet continued fraction, for a station on the ellipsoid. */
public record LeadingCoefficients(double hydrostatic, double wet) {}
