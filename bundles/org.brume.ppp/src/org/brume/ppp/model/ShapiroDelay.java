package org.brume.ppp.model;

import org.brume.core.geodesy.Earth;
import org.brume.core.gnss.Band;

/** The delay in the Earth's gravity field: IERS Conventions (2010), equation 11.17. */
public final class ShapiroDelay implements RangeTerm {
    private static final double SCHWARZSCHILD_RADIUS = 2 * Earth.GM / (Band.SPEED_OF_LIGHT * Band.SPEED_OF_LIGHT);

    @Override
    public double at(Sight sight) {
        double radii = sight.transmitter().norm() + sight.reception().position().norm();
        return SCHWARZSCHILD_RADIUS * Math.log((radii + sight.range()) / (radii - sight.range()));
    }
}
