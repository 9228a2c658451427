package org.brume.ppp;

import java.util.Arrays;
import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Solution;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.math.Robust;
import org.brume.core.observation.Observations;
import org.brume.core.problem.Notes;
import org.brume.core.result.Exclusion;
import org.brume.core.result.Positioning;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.model.DayGrid;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.screening.Arc;
import org.brume.ppp.screening.CodeClock;
import org.brume.ppp.screening.CodePosition;
import org.brume.ppp.screening.Pairing;
import org.brume.ppp.screening.PhaseScreening;
import org.brume.ppp.screening.PhaseTable;

/** The steps of positioning one station-day, in their order. */
public final class PrecisePositioning {
    /**
     * Observations beyond the clocks, ambiguities, position and one zenith delay that a solution needs to be checked.
     */
    private static final int LEAST_REDUNDANCY = 10;

    private PrecisePositioning() {}

    /** @throws ProblemException if the data allow no solution that can be trusted */
    public static Positioning solve(PppInputs inputs, PppSettings settings, PppModels models, Notes notes) {
        Observations observations = inputs.observations();
        Ephemeris ephemeris = inputs.ephemeris();
        PhaseTable table = Pairing.pair(observations, settings.systems(), ephemeris, notes);
        table.countExcluded(Exclusion.SYSTEM_NOT_SELECTED, inputs.undecoded());

        Vector3 antenna = CodePosition.find(table);
        CodeClock.synchronise(table, antenna);
        Geodetic place = Geodetic.of(antenna);
        Vector3 eccentricity =
                LocalFrame.at(place).toEarthFixed(observations.setups().get(0).eccentricity());
        Vector3 marker = antenna.minus(eccentricity);

        AprioriTroposphere troposphere = models.troposphere(place);
        new ObservationModel(inputs, settings, marker, troposphere, notes).apply(table);
        List<Arc> arcs = PhaseScreening.screen(
                table, Robust.interval(observations.times()), settings.screening(), ephemeris.clocks(), notes);
        Linearisation linear = Linearisation.of(table, arcs, observations.times(), troposphere, settings);
        ModelledObservations modelled = linear.observations();
        if (modelled.rowCount() - modelled.times().length - arcs.size() - 4 < LEAST_REDUNDANCY) {
            throw table.tooFewObservations("estimate the zenith delay");
        }

        Solution solution =
                models.solve(new Adjustment(modelled, settings.troposphere(), gridSpanning(modelled.times())), place);
        table.countExcluded(Exclusion.OUTLIER, solution.residuals().rejected().cardinality());
        OutlierReport.warn(modelled, solution.residuals().rejected(), notes);
        Positioning positioning = new SolutionAssembly(linear, solution, ephemeris)
                .assemble(marker, eccentricity, troposphere, table.excluded());
        Plausibility.check(positioning, solution.positionCorrection(), observations.marker(), troposphere, notes);
        return positioning;
    }

    private static long[] gridSpanning(long[] times) {
        long step = DayGrid.STEP * Epoch.NANOS_PER_SECOND;
        long first = Math.floorDiv(times[0], step);
        long last = -Math.floorDiv(-times[times.length - 1], step);
        long[] grid = new long[(int) (last - first) + 1];
        Arrays.setAll(grid, i -> (first + i) * step);
        return grid;
    }
}
