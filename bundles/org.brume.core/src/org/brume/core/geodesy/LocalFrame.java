package org.brume.core.geodesy;

/** The unit vectors east, north and up at a place, in Earth-fixed coordinates. */
public record LocalFrame(Vector3 east, Vector3 north, Vector3 up) {
    public static LocalFrame at(Geodetic place) {
        return at(place.latitude(), place.longitude());
    }

    /** The frame at a latitude and longitude in rad. */
    public static LocalFrame at(double latitude, double longitude) {
        double sinLat = Math.sin(latitude);
        double cosLat = Math.cos(latitude);
        double sinLon = Math.sin(longitude);
        double cosLon = Math.cos(longitude);
        return new LocalFrame(
                new Vector3(-sinLon, cosLon, 0),
                new Vector3(-sinLat * cosLon, -sinLat * sinLon, cosLat),
                new Vector3(cosLat * cosLon, cosLat * sinLon, sinLat));
    }

    /** East, north and up components of an Earth-fixed vector. */
    public Vector3 toLocal(Vector3 earthFixed) {
        return new Vector3(east.dot(earthFixed), north.dot(earthFixed), up.dot(earthFixed));
    }

    public Vector3 toEarthFixed(Vector3 eastNorthUp) {
        return east.times(eastNorthUp.x()).plus(eastNorthUp.y(), north).plus(eastNorthUp.z(), up);
    }

    /** Azimuth of a direction: rad from north through east, in [0, 2π]. */
    public double azimuth(Vector3 direction) {
        double azimuth = Math.atan2(east.dot(direction), north.dot(direction));
        return azimuth < 0 ? azimuth + 2 * Math.PI : azimuth;
    }

    /** Elevation (rad) of a unit vector. */
    public double elevation(Vector3 unitDirection) {
        return Math.asin(Math.max(-1, Math.min(1, up.dot(unitDirection))));
    }
}
