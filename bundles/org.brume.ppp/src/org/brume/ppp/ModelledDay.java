package org.brume.ppp;

import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Solution;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.observation.Marker;
import org.brume.core.result.Diagnostics;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.AprioriTroposphere;

/**
 * A station-day that is screened and modelled, and ready to be adjusted.
 *
 * @param marker the a priori position, m
 * @param eccentricity from the marker to the antenna, Earth-fixed
 * @param linear the float arcs
 * @param adjustment with any ambiguities fixed, over the whole {@link DayGrid}
 * @param screening what is known before the adjustment; its sigma and correlations are still empty
 */
record ModelledDay(
        Marker header,
        Epoch midnight,
        String frame,
        Vector3 marker,
        Vector3 eccentricity,
        AprioriTroposphere troposphere,
        Linearisation linear,
        Adjustment adjustment,
        Diagnostics screening) {

    Geodetic antenna() {
        return Geodetic.of(marker.plus(eccentricity));
    }

    LocalFrame localFrame() {
        return LocalFrame.at(Geodetic.of(marker));
    }

    Vector3 position(Solution solution) {
        return marker.plus(localFrame().toEarthFixed(solution.positionCorrection()));
    }

    ModelledDay with(Adjustment other) {
        return new ModelledDay(header, midnight, frame, marker, eccentricity, troposphere, linear, other, screening);
    }
}
