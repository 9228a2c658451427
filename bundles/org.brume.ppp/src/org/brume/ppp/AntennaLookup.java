package org.brume.ppp;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.brume.core.observation.AntennaId;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.problem.Spelling;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.ReceiverAntenna;

/** Finds a receiver antenna's calibration: by serial number, then by type and radome, then without the radome. */
final class AntennaLookup {
    private static final String MODEL = "receiver antenna";

    private final List<AntennaCatalogue> catalogues;
    private final double mask;
    private final boolean allowMissing;
    private final Notes notes;
    private final Set<String> used = new LinkedHashSet<>();

    /** @param mask rad */
    AntennaLookup(List<AntennaCatalogue> catalogues, double mask, boolean allowMissing, Notes notes) {
        this.catalogues = catalogues;
        this.mask = mask;
        this.allowMissing = allowMissing;
        this.notes = notes;
    }

    /** Empty only if the strategy allows a missing antenna. */
    Optional<ReceiverAntenna> find(AntennaId stated) {
        String type = stated.type().toUpperCase(Locale.ROOT);
        String radome = stated.radome().isEmpty()
                ? AntennaId.NO_RADOME
                : stated.radome().toUpperCase(Locale.ROOT);
        Optional<ReceiverAntenna> found = first(new AntennaId(type, radome, stated.serial()))
                .or(() -> first(new AntennaId(type, radome, "")))
                .or(() -> first(new AntennaId(type, AntennaId.NO_RADOME, "")));
        if (found.isEmpty()) {
            reportMissing(stated);
        } else {
            report(stated, radome, found.get());
        }
        return found;
    }

    private Optional<ReceiverAntenna> first(AntennaId id) {
        for (AntennaCatalogue catalogue : catalogues) {
            Optional<ReceiverAntenna> antenna = catalogue.receiver(id);
            if (antenna.isPresent()) {
                return antenna;
            }
        }
        return Optional.empty();
    }

    private void report(AntennaId stated, String radome, ReceiverAntenna antenna) {
        AntennaId id = antenna.id();
        used.add(id + (id.serial().isEmpty() ? ", type mean" : ", individual calibration of " + id.serial()));
        notes.applied(MODEL, String.join("; ", used));
        if (stated.radome().isEmpty()) {
            notes.warn(
                    "the radome of the antenna " + stated + " is not stated, so NONE was used",
                    "If it has one, write its code into columns 37 to 40 of ANT # / TYPE.");
        } else if (!radome.equals(id.radome())) {
            notes.warn(
                    "no ANTEX file has the antenna " + stated + ", so its calibration with radome NONE was used",
                    "A radome can move the height by centimetres; add a calibration if one exists.");
        }
        if (id.serial().isEmpty() && !stated.serial().isEmpty()) {
            for (AntennaId other : allIds()) {
                if (!other.serial().isEmpty() && bare(other.serial()).equals(bare(stated.serial()))) {
                    notes.warn(
                            "the individual calibration of " + other.serial() + " (" + other
                                    + ") was not used, as the header says " + stated.serial() + " (" + stated + ")",
                            "If it is this antenna, make name and serial number agree.");
                }
            }
        }
        double lowest = Math.PI / 2
                - antenna.patterns().values().stream()
                        .mapToDouble(PhasePattern::lastAngle)
                        .min()
                        .orElse(0);
        if (lowest > mask + 1e-9) {
            long degrees = Math.round(Math.toDegrees(lowest));
            notes.warn(
                    "the antenna " + id + " is calibrated down to " + degrees
                            + " degrees only; that value was used below",
                    "Use --set mask=" + degrees + " to stay within the calibration.");
        }
    }

    /** A serial number without what people write differently: case, punctuation and leading zeros. */
    private static String bare(String serial) {
        return serial.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "").replaceFirst("^0+", "");
    }

    private void reportMissing(AntennaId stated) {
        String cause = stated.type().isEmpty()
                ? "the observation file names no antenna type"
                : "no ANTEX file has the antenna " + stated;
        if (allowMissing) {
            notes.skipped(MODEL, cause);
            notes.warn(
                    cause + ", so none was applied: the height can be wrong by 10 cm and the zenith delay by 1 cm",
                    "Add its calibration before you publish these values.");
            return;
        }
        Optional<String> nearest = stated.type().isEmpty()
                ? Optional.empty()
                : Spelling.nearest(
                        stated.toString(),
                        allIds().stream().map(AntennaId::toString).toList());
        throw new ProblemException(
                cause,
                "Add an ANTEX file that has it, or correct ANT # / TYPE"
                        + nearest.map(name -> " (the nearest known name is " + name + ")")
                                .orElse("") + ". To go on without a calibration, use --set missingAntenna=warn.");
    }

    private List<AntennaId> allIds() {
        List<AntennaId> ids = new ArrayList<>();
        for (AntennaCatalogue catalogue : catalogues) {
            ids.addAll(catalogue.receiverIds());
        }
        return ids;
    }
}
