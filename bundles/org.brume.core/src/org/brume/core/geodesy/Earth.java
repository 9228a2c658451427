package org.brume.core.geodesy;

/** Constants of the Earth: GRS 80 and the IERS Conventions (2010), table 1.1. */
public final class Earth {
    /** m. */
    public static final double SEMI_MAJOR_AXIS = 6_378_137.0;

    public static final double FLATTENING = 1 / 298.257222101;

    /** Gravitational parameter, m³/s². */
    public static final double GM = 3.986004418e14;

    /** rad/s. */
    public static final double ROTATION_RATE = 7.2921151467e-5;

    private Earth() {}
}
