package org.brume.ppp.model;

import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.product.OceanLoading;
import org.brume.core.time.Epoch;
import org.brume.ppp.sky.SunAndMoon;
import org.brume.ppp.tide.OceanTideLoading;
import org.brume.ppp.tide.PoleTide;
import org.brume.ppp.tide.SolidEarthTide;

/** One effect that moves a station from its conventional position. */
@FunctionalInterface
public interface Displacement {
    /** East, north, up in m. */
    Vector3 at(Epoch time);

    static Displacement solidTide(Geodetic place) {
        Vector3 position = place.toCartesian();
        LocalFrame frame = LocalFrame.at(place);
        return time ->
                frame.toLocal(SolidEarthTide.displacement(position, SunAndMoon.sun(time), SunAndMoon.moon(time), time));
    }

    /** With a pole (rad) that is taken as fixed: a day's polar motion moves the station by 0.1 mm. */
    static Displacement poleTide(Geodetic place, double poleX, double poleY) {
        return time -> PoleTide.displacement(place, poleX, poleY, time);
    }

    static Displacement oceanLoading(OceanLoading coefficients) {
        return new OceanTideLoading(coefficients)::displacement;
    }
}
