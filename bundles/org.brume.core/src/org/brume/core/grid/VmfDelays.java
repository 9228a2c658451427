package org.brume.core.grid;

import org.brume.core.geodesy.Geodetic;
import org.brume.core.time.Epoch;

/**
 * A day's zenith delays with the heights at which they hold. Each node is moved to a station's height before the nodes
 * are interpolated, after Kouba (2008), Journal of Geodesy 82(4), 193-205.
 */
public record VmfDelays(VmfDay day, Orography orography) {
    /** m/Pa: IERS Conventions (2010), equation 9.11. */
    private static final double HYDROSTATIC_SCALE = 2.2768e-5;

    /** m. */
    private static final double WET_SCALE_HEIGHT = 2000;

    /** Pa. The real grids stay well within these; heights that are wrong by a mountain do not. */
    private static final double LOWEST_AT_ELLIPSOID = 85_000;

    private static final double HIGHEST_AT_ELLIPSOID = 115_000;

    public VmfDelays {
        if (!day.lattice().equals(orography.lattice())) {
            throw new IllegalArgumentException("the orography is not that of " + day.label());
        }
    }

    /** Pa: the pressure that causes the hydrostatic delay. */
    public double pressure(Geodetic place, Epoch time) {
        double sum = 0;
        for (Lattice.Corner corner : day.lattice().around(place)) {
            for (VmfDay.Share share : day.around(time)) {
                sum += corner.weight()
                        * share.weight()
                        * pressure(share.grid(), corner.node(), place.ellipsoidalHeight());
            }
        }
        return sum;
    }

    /** m. */
    public double wetDelay(Geodetic place, Epoch time) {
        double sum = 0;
        for (Lattice.Corner corner : day.lattice().around(place)) {
            double thinning = Math.exp(-rise(corner.node(), place.ellipsoidalHeight()) / WET_SCALE_HEIGHT);
            for (VmfDay.Share share : day.around(time)) {
                sum += corner.weight() * share.weight() * share.grid().wetDelay()[corner.node()] * thinning;
            }
        }
        return sum;
    }

    /** m: how far the nodes are moved up or down to reach a place, as a mean with their weights. */
    public double heightMoved(Geodetic place) {
        double sum = 0;
        for (Lattice.Corner corner : day.lattice().around(place)) {
            sum += corner.weight() * Math.abs(rise(corner.node(), place.ellipsoidalHeight()));
        }
        return sum;
    }

    /** Whether the day's first delays and the heights give a possible pressure at every node. */
    public boolean isConsistent() {
        VmfGrid grid = day.grids().get(0);
        for (int node = 0; node < day.lattice().size(); node++) {
            double pressure = pressure(grid, node, 0);
            if (!(pressure > LOWEST_AT_ELLIPSOID && pressure < HIGHEST_AT_ELLIPSOID)) {
                return false;
            }
        }
        return true;
    }

    private double pressure(VmfGrid grid, int node, double height) {
        double gravity = 1
                - 0.00266 * Math.cos(2 * grid.lattice().latitude(node))
                - 0.28e-6 * orography.heights()[node];
        double atNode = grid.hydrostaticDelay()[node] * gravity / HYDROSTATIC_SCALE;
        return atNode * Math.pow(1 - 2.26e-5 * rise(node, height), 5.225);
    }

    private double rise(int node, double height) {
        return height - orography.heights()[node];
    }
}
