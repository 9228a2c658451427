package org.brume.core.geodesy;

/** A Cartesian vector: Earth-fixed X, Y, Z unless its use says east, north, up. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** This vector plus {@code factor} times the other. */
    public Vector3 plus(double factor, Vector3 other) {
        return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    public Vector3 unit() {
        return times(1 / norm());
    }

    /** This vector turned about the Z axis, anticlockwise seen from the north, by an angle in rad. */
    public Vector3 rotatedAboutZ(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vector3(cos * x - sin * y, sin * x + cos * y, z);
    }

    public boolean isFinite() {
        return Double.isFinite(x + y + z);
    }
}
