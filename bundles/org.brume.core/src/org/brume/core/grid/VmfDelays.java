package org.brume.core.grid;

import java.util.function.DoubleUnaryOperator;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.time.Epoch;

/**
 * A day's zenith delays with the heights at which they hold. Each node is moved to a station's height before the nodes
 * are interpolated, after Kouba (2008), Journal of Geodesy 82(4), 193-205.
 */
public record VmfDelays(VmfDay day, Orography orography) {
    /** m/Pa: IERS Conventions (2010), equation 9.11. */
    private static final double HYDROSTATIC_SCALE = 2.2768e-5;

    /** K/m. */
    private static final double LAPSE_RATE = 0.0065;

    /** g over the lapse rate and the gas constant of dry air. */
    private static final double BAROMETRIC_EXPONENT = 5.256;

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

    /** Pa: the pressure that causes the hydrostatic delay, by Kouba's formula, which takes 15 °C at every node. */
    public double pressure(Geodetic place, Epoch time) {
        return pressure(place, time, VmfDelays::standardRatio);
    }

    /** The same for a temperature (K) at the place. Mountain nodes are colder than 15 °C, which matters by many hPa. */
    public double pressure(Geodetic place, Epoch time, double temperature) {
        return pressure(
                place, time, rise -> Math.pow(temperature / (temperature + LAPSE_RATE * rise), BAROMETRIC_EXPONENT));
    }

    /** @param ratio of the pressure so many metres above a node to that at the node */
    private double pressure(Geodetic place, Epoch time, DoubleUnaryOperator ratio) {
        double sum = 0;
        for (Lattice.Corner corner : day.lattice().around(place)) {
            double weight = corner.weight() * ratio.applyAsDouble(rise(corner.node(), place.ellipsoidalHeight()));
            for (VmfDay.Share share : day.around(time)) {
                sum += weight * share.weight() * nodePressure(share.grid(), corner.node());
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
            double pressure = nodePressure(grid, node) * standardRatio(rise(node, 0));
            if (!(pressure > LOWEST_AT_ELLIPSOID && pressure < HIGHEST_AT_ELLIPSOID)) {
                return false;
            }
        }
        return true;
    }

    private double nodePressure(VmfGrid grid, int node) {
        double gravity = 1
                - 0.00266 * Math.cos(2 * grid.lattice().latitude(node))
                - 0.28e-6 * orography.heights()[node];
        return grid.hydrostaticDelay()[node] * gravity / HYDROSTATIC_SCALE;
    }

    private static double standardRatio(double rise) {
        return Math.pow(1 - 2.26e-5 * rise, 5.225);
    }

    private double rise(int node, double height) {
        return height - orography.heights()[node];
    }
}
