package org.brume.core.geodesy;

/**
 * A position on the GRS 80 ellipsoid.
 *
 * @param latitude rad, positive north
 * @param longitude rad, positive east
 * @param ellipsoidalHeight m
 */
public record Geodetic(double latitude, double longitude, double ellipsoidalHeight) {
    private static final double ECCENTRICITY_SQUARED = Earth.FLATTENING * (2 - Earth.FLATTENING);

    public static Geodetic of(Vector3 position) {
        double axisDistance = Math.hypot(position.x(), position.y());
        double latitude = Math.atan2(position.z(), axisDistance * (1 - ECCENTRICITY_SQUARED));
        // Each step gains more than two digits.
        for (int step = 0; step < 6; step++) {
            double sin = Math.sin(latitude);
            latitude = Math.atan2(position.z() + ECCENTRICITY_SQUARED * normalRadius(sin) * sin, axisDistance);
        }
        double sin = Math.sin(latitude);
        double height = axisDistance * Math.cos(latitude)
                + position.z() * sin
                - Earth.SEMI_MAJOR_AXIS * Earth.SEMI_MAJOR_AXIS / normalRadius(sin);
        return new Geodetic(latitude, Math.atan2(position.y(), position.x()), height);
    }

    public Vector3 toCartesian() {
        double sin = Math.sin(latitude);
        double radius = normalRadius(sin);
        double axisDistance = (radius + ellipsoidalHeight) * Math.cos(latitude);
        return new Vector3(
                axisDistance * Math.cos(longitude),
                axisDistance * Math.sin(longitude),
                (radius * (1 - ECCENTRICITY_SQUARED) + ellipsoidalHeight) * sin);
    }

    private static double normalRadius(double sinLatitude) {
        return Earth.SEMI_MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    }
}
