package org.brume.core.geodesy;

/**
 * A station's antenna, with both of its heights.
 *
 * @param undulation height of the geoid above the ellipsoid, m
 */
public record Site(String station, Geodetic position, double undulation) {
    /** rad. */
    public double latitude() {
        return position.latitude();
    }

    /** rad. */
    public double longitude() {
        return position.longitude();
    }

    /** m. */
    public double heightAboveSeaLevel() {
        return position.ellipsoidalHeight() - undulation;
    }
}
