package org.brume.engine.input;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.formats.rinex.StationIds;

/** Picks, of a station's given coordinates, those nearest to a day. */
public final class CoordinateChoice {
    private CoordinateChoice() {}

    /** A solution whose data span the day is nearest; the first of equals holds. */
    public static Optional<StationCoordinate> nearest(List<StationCoordinate> given, String station, LocalDate day) {
        Epoch noon = Epoch.startOf(day).plusSeconds(Epoch.SECONDS_PER_DAY / 2.0);
        return given.stream()
                .filter(coordinate -> StationIds.match(coordinate.station(), station))
                .min(Comparator.comparingDouble(coordinate -> remoteness(coordinate, noon)));
    }

    /** s. */
    static double remoteness(StationCoordinate coordinate, Epoch time) {
        double early = coordinate
                .from()
                .or(coordinate::epoch)
                .map(from -> from.secondsSince(time))
                .orElse(0.0);
        double late =
                coordinate.until().or(coordinate::epoch).map(time::secondsSince).orElse(0.0);
        return Math.max(0, Math.max(early, late));
    }
}
