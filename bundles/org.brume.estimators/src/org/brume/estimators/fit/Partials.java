package org.brume.estimators.fit;

import org.brume.core.adjustment.ModelledObservations;

/** How the observations depend on position and troposphere. */
public final class Partials {
    private Partials() {}

    /**
     * For each row, the derivatives by east, north, up, zenith delay, north gradient and east gradient: six columns.
     */
    public static double[][] of(ModelledObservations observations) {
        double[][] partials = new double[6][observations.rowCount()];
        for (int row = 0; row < observations.rowCount(); row++) {
            double sinAzimuth = Math.sin(observations.azimuth()[row]);
            double cosAzimuth = Math.cos(observations.azimuth()[row]);
            double cosElevation = Math.cos(observations.elevation()[row]);
            partials[0][row] = -cosElevation * sinAzimuth;
            partials[1][row] = -cosElevation * cosAzimuth;
            partials[2][row] = -Math.sin(observations.elevation()[row]);
            partials[3][row] = observations.wetMapping()[row];
            partials[4][row] = observations.gradientMapping()[row] * cosAzimuth;
            partials[5][row] = observations.gradientMapping()[row] * sinAzimuth;
        }
        return partials;
    }
}
