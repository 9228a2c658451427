package org.brume.core.gnss;

import java.util.List;
import java.util.Optional;

/** A satellite system, with its letter in RINEX. */
public enum GnssSystem {
    GPS('G', "GPS"),
    GLONASS('R', "GLONASS"),
    GALILEO('E', "Galileo"),
    BEIDOU('C', "BeiDou"),
    QZSS('J', "QZSS"),
    NAVIC('I', "NavIC"),
    SBAS('S', "SBAS");

    private static final List<GnssSystem> ALL = List.of(values());

    private final char letter;
    private final String label;

    GnssSystem(char letter, String label) {
        this.letter = letter;
        this.label = label;
    }

    public static Optional<GnssSystem> ofLetter(char letter) {
        for (GnssSystem system : ALL) {
            if (system.letter == letter) {
                return Optional.of(system);
            }
        }
        return Optional.empty();
    }

    public char letter() {
        return letter;
    }

    public String label() {
        return label;
    }
}
