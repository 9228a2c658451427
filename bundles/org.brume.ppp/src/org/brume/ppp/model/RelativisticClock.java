package org.brume.ppp.model;

import org.brume.core.gnss.Band;
import org.brume.ppp.orbit.State;

/** The periodic effect of an eccentric orbit on the satellite clock: IERS Conventions (2010), section 10.2. */
public final class RelativisticClock implements RangeTerm {
    @Override
    public double at(Sight sight) {
        return of(sight.state());
    }

    /** m. It changes by less than 0.2 mm while the signal travels. */
    public static double of(State state) {
        return 2 * state.position().dot(state.velocity()) / Band.SPEED_OF_LIGHT;
    }
}
