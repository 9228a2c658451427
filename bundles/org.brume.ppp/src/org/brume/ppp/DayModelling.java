package org.brume.ppp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Fixing;
import org.brume.core.adjustment.Lanes;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.math.Robust;
import org.brume.core.observation.Observations;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.result.ArcReport;
import org.brume.core.result.Diagnostics;
import org.brume.core.result.Exclusion;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.model.DayGrid;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.screening.Arc;
import org.brume.ppp.screening.ClockGroups;
import org.brume.ppp.screening.CodeClock;
import org.brume.ppp.screening.CodePosition;
import org.brume.ppp.screening.Link;
import org.brume.ppp.screening.Pairing;
import org.brume.ppp.screening.PhaseScreening;
import org.brume.ppp.screening.PhaseTable;
import org.brume.ppp.screening.TrackSelection;
import org.brume.ppp.signal.BiasTable;

/** The steps from a day's observations to its adjustment, in their order. */
final class DayModelling {
    /**
     * Observations beyond the clocks, ambiguities, position and one zenith delay that a solution needs to be checked.
     */
    private static final int LEAST_REDUNDANCY = 10;

    private static final String FIXING = "ambiguity fixing";

    private DayModelling() {}

    static ModelledDay model(PppInputs inputs, PppSettings settings, PppModels models, Notes notes) {
        Observations observations = inputs.observations();
        Ephemeris ephemeris = inputs.ephemeris();
        Epoch midnight = ephemeris.midnight();
        TrackSelection selection =
                new TrackSelection(observations, settings.systems(), ephemeris, inputs.glonassChannels(), notes);
        BiasTable biases = settings.effects().contains(PppSettings.Effect.BIASES)
                ? inputs.biases()
                : new BiasTable(midnight.date(), List.of());
        PhaseTable table = Pairing.pair(observations, selection, midnight, biases, notes);
        inputs.undecoded().forEach((system, count) -> table.excluded.add(system, Exclusion.SYSTEM_NOT_SELECTED, count));

        Vector3 antenna = CodePosition.find(table);
        Map<String, Double> codeBiases = CodeClock.synchronise(table, antenna);
        Geodetic place = Geodetic.of(antenna);
        Vector3 eccentricity =
                LocalFrame.at(place).toEarthFixed(observations.setups().get(0).eccentricity());
        Vector3 marker = antenna.minus(eccentricity);

        AprioriTroposphere troposphere = models.troposphere(place);
        new ObservationModel(inputs, settings, marker, troposphere, notes).apply(table, biases.referToPhaseCentres());
        List<Arc> arcs = PhaseScreening.screen(
                table, Robust.interval(observations.times()), settings.screening(), ephemeris.clocks(), notes);
        Linearisation linear = Linearisation.of(table, arcs, observations.times(), troposphere, settings);
        ModelledObservations modelled = linear.observations();
        if (modelled.rowCount() - modelled.times().length - arcs.size() - 4 < LEAST_REDUNDANCY) {
            throw table.excluded.tooFewObservations("estimate the zenith delay");
        }
        notes.applied(
                "elevation weighting",
                settings.weighting().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (table.links.stream().map(Link::system).distinct().count() > 1) {
            notes.applied(
                    "inter-system biases",
                    settings.screening().clocks() == ClockGroups.SEPARATE ? "a clock for each system" : "constant");
        }
        if (settings.troposphere().gradients()) {
            notes.applied("gradients", settings.gradientMapping().description());
        } else {
            notes.skipped("gradients", TideLookup.SWITCHED_OFF);
        }

        long[] grid = new long[DayGrid.NODES];
        Arrays.setAll(grid, node -> DayGrid.time(midnight, node).nanos());
        Adjustment adjustment = new Adjustment(modelled, settings.troposphere(), grid);
        Fixing fixing = fix(adjustment, lanes(table, arcs), settings.ambiguities(), models, notes);
        Diagnostics screening = new Diagnostics(
                Double.NaN,
                table.excluded.toMap(),
                codeBiases,
                reports(table, arcs, observations.times(), fixing),
                Map.of());
        return new ModelledDay(
                observations.marker(),
                midnight,
                ephemeris.frame(),
                marker,
                eccentricity,
                troposphere,
                linear,
                adjustment.with(fixing.observations()),
                screening,
                observations.setups(),
                settings.sigmaFloor());
    }

    private static List<Lanes> lanes(PhaseTable table, List<Arc> arcs) {
        List<Lanes> lanes = new ArrayList<>();
        for (int index = 0; index < arcs.size(); index++) {
            Arc arc = arcs.get(index);
            Link link = table.linkOf(arc.rows()[0]);
            if (link.fixable()) {
                double seconds = table.timeOf(arc.rows()[arc.rows().length - 1]) - table.timeOf(arc.rows()[0]);
                // So that the integers hold with less than half a turn of wind-up at the start of the arc.
                double level = arc.level()
                        + table.turns[arc.rows()[0]] * link.carriers().narrowLane();
                lanes.add(new Lanes(
                        index,
                        link.satellite().satellite(),
                        link.signals() + generation(link),
                        table.timeOf(arc.rows()[0]) + seconds / 2,
                        seconds,
                        arc.wideLane(),
                        arc.wideLaneSigma(),
                        level,
                        link.carriers().firstFrequency(),
                        link.carriers().secondFrequency()));
            }
        }
        return lanes;
    }

    /** Receivers delay the signals of BeiDou-2, numbers 1 to 18, differently from those of BeiDou-3. */
    private static String generation(Link link) {
        return link.system() == GnssSystem.BEIDOU
                        && link.satellite().satellite().number() <= 18
                ? " of BeiDou-2"
                : "";
    }

    private static Fixing fix(
            Adjustment adjustment, List<Lanes> lanes, PppSettings.AmbiguityMode mode, PppModels models, Notes notes) {
        String noBiases = "there are no phase biases for these signals";
        if (mode == PppSettings.AmbiguityMode.FIXED && lanes.isEmpty()) {
            throw new ProblemException(
                    "the ambiguities cannot be fixed: " + noBiases,
                    "Add the Bias-SINEX file that belongs to the clocks, or use --set ambiguities=auto.");
        }
        if (mode == PppSettings.AmbiguityMode.FLOAT || lanes.isEmpty()) {
            notes.skipped(
                    FIXING,
                    mode == PppSettings.AmbiguityMode.FLOAT
                            ? TideLookup.SWITCHED_OFF
                            : "the solution is float, as " + noBiases);
            return new Fixing(adjustment.observations(), List.of(), List.of());
        }
        Fixing fixing = models.fix(adjustment, lanes);
        String doubts = fixing.doubts().isEmpty() ? "no arc is long enough" : String.join("; ", fixing.doubts());
        if (fixing.fixed().isEmpty()) {
            notes.skipped(FIXING, "the solution is float; " + doubts);
            notes.warn(
                    "no ambiguity could be fixed safely, so the solution is float",
                    "Unless the session is short, check that the biases belong to the clocks.");
        } else {
            notes.applied(
                    FIXING,
                    fixing.fixed().size() + " of " + lanes.size() + " arcs with phase biases"
                            + (fixing.doubts().isEmpty() ? "" : "; float for " + doubts));
        }
        return fixing;
    }

    private static List<ArcReport> reports(PhaseTable table, List<Arc> arcs, long[] times, Fixing fixing) {
        Map<Integer, Fixing.Integers> fixed = new HashMap<>();
        fixing.fixed().forEach(integers -> fixed.put(integers.ambiguity(), integers));
        List<ArcReport> reports = new ArrayList<>();
        for (Arc arc : arcs) {
            int[] rows = arc.rows();
            reports.add(new ArcReport(
                    table.linkOf(rows[0]).satellite().satellite(),
                    new Epoch(times[table.epoch[rows[0]]]),
                    new Epoch(times[table.epoch[rows[rows.length - 1]]]),
                    Optional.ofNullable(fixed.get(reports.size()))));
        }
        return reports;
    }
}
