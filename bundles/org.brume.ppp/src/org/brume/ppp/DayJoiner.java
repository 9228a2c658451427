package org.brume.ppp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Priors;
import org.brume.core.adjustment.Solution;
import org.brume.core.geodesy.Vector3;
import org.brume.core.observation.Setup;
import org.brume.core.problem.Notes;
import org.brume.ppp.model.DayGrid;

/** Adjusts a day again with what its neighbours know, so that the troposphere runs on through the midnights. */
record DayJoiner(ModelledDay day, Solution alone, PppSettings settings, Notes notes) {
    private static final String MODEL = "continuity at midnight";

    /** m between the two days' positions: under one sky for stacking, and one parameter for overlapping. */
    private static final double SAME_SKY = 5;

    private static final double SAME_POSITION = 0.05;

    /**
     * Empty for a neighbour that stood elsewhere or had another antenna, whose errors would spread into this day.
     *
     * @param node of the {@link DayGrid}: the midnight that the two days share
     */
    Optional<Margin> accept(Optional<Margin> neighbour, int node) {
        if (neighbour.isEmpty()) {
            return neighbour;
        }
        Margin margin = neighbour.get();
        Setup own = day.setupAt(node);
        boolean stack = settings.joining() == PppSettings.DayJoining.STACK;
        double distance = margin.position().minus(day.position(alone)).norm();
        String reason = "";
        if (distance > (stack ? SAME_SKY : SAME_POSITION)) {
            reason = "its position is " + Math.round(1000 * distance) + " mm away";
        } else if (!margin.setup()
                .antenna()
                .toString()
                .equalsIgnoreCase(own.antenna().toString())) {
            reason = "its antenna is " + margin.setup().antenna();
        } else if (!stack
                && margin.setup().eccentricity().minus(own.eccentricity()).norm() > 0) {
            reason = "its eccentricity is another";
        }
        if (reason.isEmpty()) {
            return neighbour;
        }
        notes.warn("the day " + (node == 0 ? "before" : "after") + " was not joined, as " + reason, "");
        return Optional.empty();
    }

    Solution solve(Optional<Margin> before, Optional<Margin> after, PppModels models) {
        if (before.isEmpty() && after.isEmpty()) {
            notes.skipped(
                    MODEL,
                    settings.joining() == PppSettings.DayJoining.NONE
                            ? TideLookup.SWITCHED_OFF
                            : "no neighbouring day has a solution");
            return alone;
        }
        String days =
                before.isEmpty() ? "the day after" : after.isEmpty() ? "the day before" : "the days before and after";
        Adjustment own = day.adjustment();
        if (settings.joining() == PppSettings.DayJoining.STACK) {
            notes.applied(MODEL, "normal equations stacked with " + days);
            Priors priors = new Priors(
                    own.priors().position(),
                    before.map(margin ->
                            margin.troposphere().plusZenith(-day.troposphere().zenithDelay(0))),
                    after.map(margin ->
                            margin.troposphere().plusZenith(-day.troposphere().zenithDelay(DayGrid.NODES - 1))));
            return models.solve(own.with(priors).with(alone.screening()), day.antenna());
        }
        notes.applied(MODEL, "a window that reaches " + Math.round(settings.overlap() / 3600) + " h into " + days);
        List<ModelledObservations> parts = new ArrayList<>();
        before.ifPresent(margin -> parts.add(rebased(margin, 0)));
        parts.add(own.observations());
        after.ifPresent(margin -> parts.add(rebased(margin, DayGrid.NODES - 1)));
        int reach = (int) Math.round(settings.overlap() / DayGrid.STEP);
        long[] grid = new long[DayGrid.NODES + 2 * reach];
        Arrays.setAll(grid, node -> DayGrid.time(day.midnight(), node - reach).nanos());
        Adjustment window = new Adjustment(Windows.join(parts), own.troposphere(), grid).with(own.priors());
        return Windows.cut(models.solve(window, day.antenna()), window, own);
    }

    /** A neighbour's observations with the misclosures that this day's a priori position and delay would give. */
    private ModelledObservations rebased(Margin margin, int node) {
        ModelledObservations given = margin.observations();
        Vector3 shift = day.localFrame().toLocal(day.marker().minus(margin.aprioriMarker()));
        double delay = margin.aprioriDelay() - day.troposphere().zenithDelay(node);
        double[] misclosure = new double[given.rowCount()];
        Arrays.setAll(misclosure, row -> {
            double horizontal = shift.x() * Math.sin(given.azimuth()[row]) + shift.y() * Math.cos(given.azimuth()[row]);
            double nearer =
                    horizontal * Math.cos(given.elevation()[row]) + shift.z() * Math.sin(given.elevation()[row]);
            return given.misclosure()[row] + nearer + delay * given.wetMapping()[row];
        });
        return given.withAmbiguities(given.ambiguity(), given.ambiguitySigmas(), misclosure);
    }
}
