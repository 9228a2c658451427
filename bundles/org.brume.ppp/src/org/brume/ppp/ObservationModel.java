package org.brume.ppp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.observation.Setup;
import org.brume.core.problem.Notes;
import org.brume.core.result.Exclusion;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.model.PhaseWindUp;
import org.brume.ppp.model.RangeTerm;
import org.brume.ppp.model.ReceiverPhaseCentre;
import org.brume.ppp.model.Reception;
import org.brume.ppp.model.RelativisticClock;
import org.brume.ppp.model.SatelliteClockOffset;
import org.brume.ppp.model.SatellitePhaseCentre;
import org.brume.ppp.model.ShapiroDelay;
import org.brume.ppp.model.Sight;
import org.brume.ppp.model.StationMotion;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.screening.Link;
import org.brume.ppp.screening.PhaseTable;

/** Computes what each phase of a station-day should read, and strikes out the rows for which it cannot. */
final class ObservationModel {
    /** The antenna from a time (s) on: its eccentricity (east, north, up in m) and all terms of the range. */
    private record Equipment(double from, Vector3 eccentricity, List<RangeTerm> terms) {}

    private final Ephemeris ephemeris;
    private final double mask;
    private final boolean yawLaws;
    private final Vector3 marker;
    private final LocalFrame frame;
    private final StationMotion motion;
    private final PhaseWindUp windUp = new PhaseWindUp();
    private final List<Equipment> equipment = new ArrayList<>();

    ObservationModel(
            PppInputs inputs, PppSettings settings, Vector3 marker, AprioriTroposphere troposphere, Notes notes) {
        this.marker = marker;
        ephemeris = inputs.ephemeris();
        mask = settings.mask();
        yawLaws = settings.effects().contains(PppSettings.Effect.YAW_LAWS);
        Geodetic place = Geodetic.of(marker);
        frame = LocalFrame.at(place);

        List<RangeTerm> common = new ArrayList<>(List.of(
                new SatelliteClockOffset(),
                new RelativisticClock(),
                new ShapiroDelay(),
                new SatellitePhaseCentre(notes),
                troposphere));
        notes.applied("light time", "with the Earth's rotation");
        notes.applied("relativity", "clock term and Shapiro delay");
        notes.applied("satellite antennas", "offsets and patterns");
        notes.applied(
                "satellite attitude",
                yawLaws
                        ? "yaw laws by block; left out where there is none"
                        : "nominal; eclipses and fast turns left out");
        if (settings.effects().contains(PppSettings.Effect.WIND_UP)) {
            common.add(windUp);
            notes.applied("phase wind-up", "Wu et al. (1993)");
        } else {
            notes.skipped("phase wind-up", TideLookup.SWITCHED_OFF);
        }

        AntennaLookup antennas = new AntennaLookup(inputs.antennas(), mask, settings.allowMissingAntenna(), notes);
        Set<String> eccentricities = new LinkedHashSet<>();
        for (Setup setup : inputs.observations().setups()) {
            List<RangeTerm> terms = new ArrayList<>(common);
            antennas.find(setup.antenna()).ifPresent(antenna -> terms.add(new ReceiverPhaseCentre(antenna, notes)));
            Vector3 offset = setup.eccentricity();
            equipment.add(new Equipment(setup.from().secondsSince(ephemeris.midnight()), offset, terms));
            eccentricities.add("east " + offset.x() + " m, north " + offset.y() + " m, up " + offset.z() + " m");
        }
        if (eccentricities.size() > 1
                || inputs.observations().setups().stream()
                                .map(Setup::antenna)
                                .distinct()
                                .count()
                        > 1) {
            notes.warn(
                    "the antenna or its eccentricity changes during the day, and one position was "
                            + "estimated for all of it",
                    "Any error of the new values goes into the delays; to be safe, process the parts separately.");
        }
        notes.applied("eccentricity", String.join("; ", eccentricities));
        motion = new StationMotion(
                ephemeris.midnight(), TideLookup.displacements(inputs, place, settings.effects(), notes));
    }

    /**
     * Fills the table's model and directions, given its receiver clock.
     *
     * @param withWideLane whether the antennas' offsets are taken off the wide lane too, as some biases require
     */
    void apply(PhaseTable table, boolean withWideLane) {
        int current = 0;
        for (int epoch = 0; epoch < table.times.length; epoch++) {
            double time = table.times[epoch];
            while (current + 1 < equipment.size() && equipment.get(current + 1).from() <= time) {
                current++;
            }
            Equipment antenna = equipment.get(current);
            Vector3 position =
                    marker.plus(frame.toEarthFixed(antenna.eccentricity().plus(motion.at(time))));
            Reception reception = new Reception(
                    time,
                    table.clock[epoch] / Band.SPEED_OF_LIGHT,
                    position,
                    frame,
                    ephemeris.sun().at(time));
            for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
                if (table.isUsed(row)) {
                    apply(table, row, reception, antenna.terms(), withWideLane);
                }
            }
        }
    }

    private void apply(PhaseTable table, int row, Reception reception, List<RangeTerm> terms, boolean withWideLane) {
        Link link = table.linkOf(row);
        Sight sight = Sight.of(link.satellite(), link.carriers(), reception);
        if (sight.elevation() < mask) {
            table.exclude(row, Exclusion.BELOW_MASK);
            return;
        }
        if (!(yawLaws
                ? link.satellite().attitude().isKnown(reception.time())
                : link.satellite().attitude().isNominal(reception.time()))) {
            table.exclude(row, Exclusion.UNCERTAIN_ATTITUDE);
            // It may have turned the other way round, which adds a cycle of wind-up.
            table.breaks.set(row);
            return;
        }
        double corrections = 0;
        for (int i = 0; i < terms.size(); i++) {
            corrections += terms.get(i).at(sight);
            table.wideLane[row] -= withWideLane ? terms.get(i).wideLane(sight) : 0;
        }
        if (Double.isNaN(corrections)) {
            table.exclude(row, Exclusion.NO_CLOCK);
        }
        table.computed[row] = sight.range() + corrections;
        table.turns[row] = windUp.turns(link.satellite().satellite());
        table.rangeRate[row] = sight.rangeRate();
        table.azimuth[row] = sight.azimuth();
        table.elevation[row] = sight.elevation();
    }
}
