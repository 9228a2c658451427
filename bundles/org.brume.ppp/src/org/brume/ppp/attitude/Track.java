package org.brume.ppp.attitude;

/** A satellite's angles to the Sun at any time, also where it has no orbit: a turn may have begun there. */
public interface Track {
    SunAngles at(double time);
}
