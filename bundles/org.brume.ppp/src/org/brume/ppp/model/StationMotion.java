package org.brume.ppp.model;

import java.util.List;
import org.brume.core.geodesy.Vector3;
import org.brume.core.math.Interpolation;
import org.brume.core.time.Epoch;

/** The sum of a station's displacements over a day. Straight lines between the nodes err by less than 0.1 mm. */
public final class StationMotion {
    private final double[][] components = new double[3][DayGrid.NODES];

    public StationMotion(Epoch midnight, List<Displacement> displacements) {
        for (int node = 0; node < DayGrid.NODES; node++) {
            for (Displacement displacement : displacements) {
                Vector3 offset = displacement.at(DayGrid.time(midnight, node));
                components[0][node] += offset.x();
                components[1][node] += offset.y();
                components[2][node] += offset.z();
            }
        }
    }

    /** East, north, up in m. */
    public Vector3 at(double time) {
        double index = time / DayGrid.STEP;
        return new Vector3(
                Interpolation.atIndex(components[0], index),
                Interpolation.atIndex(components[1], index),
                Interpolation.atIndex(components[2], index));
    }
}
