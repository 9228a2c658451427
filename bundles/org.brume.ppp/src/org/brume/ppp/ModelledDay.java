package org.brume.ppp;

import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Solution;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.observation.Marker;
import org.brume.core.observation.Setup;
import org.brume.core.result.Diagnostics;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.model.DayGrid;

/**
 * A station-day that is screened and modelled, and ready to be adjusted.
 *
 * @param marker the a priori position, m
 * @param eccentricity from the marker to the antenna, Earth-fixed
 * @param linear the float arcs
 * @param adjustment with any ambiguities fixed, over the whole {@link DayGrid}
 * @param screening what is known before the adjustment; its sigma and correlations are still empty
 * @param delayDoubt an error (m) of all its zenith delays that no residual shows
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
        Diagnostics screening,
        List<Setup> setups,
        double delayDoubt) {

    Geodetic antenna() {
        return Geodetic.of(marker.plus(eccentricity));
    }

    /** @param node of the {@link DayGrid}: its first or its last */
    Setup setupAt(int node) {
        return setups.get(node == 0 ? 0 : setups.size() - 1);
    }

    LocalFrame localFrame() {
        return LocalFrame.at(Geodetic.of(marker));
    }

    Vector3 position(Solution solution) {
        return marker.plus(localFrame().toEarthFixed(solution.positionCorrection()));
    }

    ModelledDay with(Adjustment other, double doubt) {
        return new ModelledDay(
                header, midnight, frame, marker, eccentricity, troposphere, linear, other, screening, setups, doubt);
    }
}
