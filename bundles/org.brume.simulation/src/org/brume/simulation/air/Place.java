package org.brume.simulation.air;

/** A point of the region, in m from its centre; or another horizontal vector. */
public record Place(double east, double north) {
    /** The unit vector toward an azimuth in rad. */
    public static Place toward(double azimuth) {
        return new Place(Math.sin(azimuth), Math.cos(azimuth));
    }

    /** This place moved by {@code factor} times a vector. */
    public Place plus(double factor, Place vector) {
        return new Place(east + factor * vector.east, north + factor * vector.north);
    }

    double dot(Place other) {
        return east * other.east + north * other.north;
    }
}
