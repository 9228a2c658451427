package org.brume.ppp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.math.Interpolation;
import org.brume.core.observation.Marker;
import org.brume.core.problem.Notes;
import org.brume.core.product.EarthRotation;
import org.brume.core.product.OceanLoading;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.Displacement;

/** Gathers the displacements that the strategy asks for and the inputs allow, and notes those that are missing. */
final class TideLookup {
    static final String SWITCHED_OFF = "switched off in the strategy";

    /** m. An entry of the same name that lies farther away belongs to another station. */
    private static final double SAME_PLACE = 10_000;
    /** s. The pole moves so slowly that a value this old errs by a few tenths of a millimetre. */
    private static final double OLDEST_POLE = 3.0 * Epoch.SECONDS_PER_DAY;

    private final PppInputs inputs;
    private final Geodetic place;
    private final Notes notes;
    private final List<Displacement> displacements = new ArrayList<>();

    private TideLookup(PppInputs inputs, Geodetic place, Notes notes) {
        this.inputs = inputs;
        this.place = place;
        this.notes = notes;
    }

    static List<Displacement> displacements(
            PppInputs inputs, Geodetic place, Set<PppSettings.Effect> effects, Notes notes) {
        TideLookup lookup = new TideLookup(inputs, place, notes);
        lookup.add("solid Earth tide", effects.contains(PppSettings.Effect.SOLID_TIDE), lookup::solidTide);
        lookup.add("pole tide", effects.contains(PppSettings.Effect.POLE_TIDE), lookup::poleTide);
        lookup.add("ocean loading", effects.contains(PppSettings.Effect.OCEAN_LOADING), lookup::oceanLoading);
        return lookup.displacements;
    }

    private void add(String model, boolean wanted, Consumer<String> finder) {
        if (wanted) {
            finder.accept(model);
        } else {
            notes.skipped(model, SWITCHED_OFF);
        }
    }

    private void solidTide(String model) {
        displacements.add(Displacement.solidTide(place));
        notes.applied(model, "IERS Conventions (2010)");
    }

    private void poleTide(String model) {
        Epoch noon = inputs.ephemeris().midnight().plusSeconds(Epoch.SECONDS_PER_DAY / 2.0);
        for (EarthRotation rotation : inputs.earthRotation()) {
            double index = Interpolation.indexOf(rotation.times(), noon.nanos());
            if (Math.abs(new Epoch(rotation.times()[(int) Math.round(index)]).secondsSince(noon)) <= OLDEST_POLE) {
                displacements.add(Displacement.poleTide(
                        place,
                        Interpolation.atIndex(rotation.poleX(), index),
                        Interpolation.atIndex(rotation.poleY(), index)));
                notes.applied(model, "IERS Conventions (2010), secular pole of 2018");
                return;
            }
        }
        skip(
                model,
                "no ERP file covers this day",
                "Add one; the height can be off by 1 cm, the delays are not affected.");
    }

    private void oceanLoading(String model) {
        Marker marker = inputs.observations().marker();
        String reason = "no BLQ file has an entry for " + marker.station();
        for (OceanLoading entry : inputs.oceanLoading()) {
            if (!names(entry.name(), marker)) {
                continue;
            }
            double distance = entry.position().map(this::distanceTo).orElse(0.0);
            if (distance <= SAME_PLACE) {
                displacements.add(Displacement.oceanLoading(entry));
                notes.applied(model, "BLQ entry " + entry.name() + ", 342 constituents");
                return;
            }
            reason = "the BLQ entry " + entry.name() + " is for a place " + Math.round(distance / 1000) + " km away";
        }
        skip(model, reason, "Add the station's coefficients; near a coast the zenith delay can be off by several mm.");
    }

    /** Entries are named by the short or long id, which a DOMES number may follow, or by the whole marker name. */
    private static boolean names(String entry, Marker marker) {
        int blank = entry.indexOf(' ');
        String word = (blank < 0 ? entry : entry.substring(0, blank)).toUpperCase(Locale.ROOT);
        String station = marker.station();
        return word.equals(station)
                || word.length() == 4 && station.startsWith(word)
                || word.length() == 9
                        && station.length() == 4
                        && word.startsWith(station)
                        && Character.isDigit(word.charAt(4))
                || entry.equalsIgnoreCase(marker.name())
                || word.length() == 9 && word.equals(marker.number());
    }

    private double distanceTo(Geodetic other) {
        return new Geodetic(other.latitude(), other.longitude(), place.ellipsoidalHeight())
                .toCartesian()
                .minus(place.toCartesian())
                .norm();
    }

    private void skip(String model, String reason, String remedy) {
        notes.skipped(model, reason);
        notes.warn(model + " was not applied: " + reason, remedy);
    }
}
