package org.brume.ppp.model;

import org.brume.core.gnss.Band;

/** The satellite clock's offset at transmission; NaN where the products have none. */
public final class SatelliteClockOffset implements RangeTerm {
    @Override
    public double at(Sight sight) {
        return -Band.SPEED_OF_LIGHT * sight.satellite().clock().at(sight.transmissionTime());
    }
}
