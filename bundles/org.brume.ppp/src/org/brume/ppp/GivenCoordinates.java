package org.brume.ppp;

import java.util.Optional;
import org.brume.core.adjustment.Priors;
import org.brume.core.adjustment.Solution;
import org.brume.core.geodesy.Vector3;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;

/** Ties a day's position to given coordinates, after checking them against the free solution. */
final class GivenCoordinates {
    /** m in height, and in all. */
    private static final double SUSPICIOUS_HEIGHT = 0.012;

    private static final double SUSPICIOUS = 0.03;

    /** The share of an error in height that goes into the zenith delay. */
    private static final double LEAK = 0.25;

    private static final double IMPOSSIBLE = 0.5;
    private static final double SIGMAS = 5;
    private static final String MODEL = "given coordinates";
    private static final String REMEDY = "Check their frame, epoch and eccentricity, or use --set coordinates=free.";

    private GivenCoordinates() {}

    static ModelledDay apply(
            ModelledDay day,
            Optional<StationCoordinate> coordinate,
            PppSettings settings,
            PppModels models,
            Notes notes) {
        if (settings.coordinateSigma().isEmpty()) {
            notes.skipped(MODEL, "the position is free");
            return day;
        }
        StationCoordinate given = coordinate.orElseThrow(() -> new ProblemException(
                "no coordinates are given for " + day.header().station(),
                "Add a SINEX or CRD file or a campaign that has them, or use --set coordinates=free."));
        Vector3 position = given.at(day.midnight().plusSeconds(Epoch.SECONDS_PER_DAY / 2.0));
        Solution free = models.solve(day.adjustment(), day.antenna());
        double distance = day.position(free).minus(position).norm();
        double[][] covariance = free.positionCovariance();
        double noise = SIGMAS * Math.sqrt(covariance[0][0] + covariance[1][1] + covariance[2][2]);
        String comparison = Math.round(1000 * distance) + " mm from the free solution";
        String cause = "the given coordinates" + (given.frame().isEmpty() ? "" : " in " + given.frame()) + " are "
                + comparison + " in " + day.frame();
        if (distance > IMPOSSIBLE + noise) {
            throw new ProblemException(cause, REMEDY);
        }
        double height = Math.abs(day.localFrame().up().dot(day.position(free).minus(position)));
        boolean wrongHeight = height > Math.max(SUSPICIOUS_HEIGHT, SIGMAS * Math.sqrt(covariance[2][2]));
        if (wrongHeight || distance > Math.max(SUSPICIOUS, noise)) {
            notes.warn(
                    cause + ", " + Math.round(1000 * height)
                            + " mm of it in height, and their error goes into the delays",
                    REMEDY);
        }
        double sigma = settings.coordinateSigma().getAsDouble();
        notes.applied(MODEL, "with a sigma of " + Math.round(sigma * 1e5) / 100.0 + " mm, " + comparison);
        Priors.Position prior = new Priors.Position(day.localFrame().toLocal(position.minus(day.marker())), sigma);
        return day.with(
                day.adjustment().with(new Priors(Optional.of(prior), Optional.empty(), Optional.empty())),
                Math.hypot(day.delayDoubt(), wrongHeight ? LEAK * height : 0));
    }
}
