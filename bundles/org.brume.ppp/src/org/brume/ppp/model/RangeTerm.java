package org.brume.ppp.model;

/** One effect that lengthens the ionosphere-free phase beyond the geometric range. */
@FunctionalInterface
public interface RangeTerm {
    /** m. Called in time order for each satellite. */
    double at(Sight sight);

    /** What it adds to the Melbourne-Wübbena combination, m: nothing, unless it differs between the carriers. */
    default double wideLane(Sight sight) {
        return 0;
    }
}
