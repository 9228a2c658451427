package org.brume.simulation;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.problem.ProblemException;
import org.brume.simulation.receiver.Session;
import org.brume.simulation.space.Day;

/**
 * Which systems are observed, where, and in which hours of each day.
 *
 * @param centre of the network; its height is not used
 */
public record Coverage(Set<GnssSystem> systems, Geodetic centre, int fromHour, int hours) {
    private static final String LETTERS = "GRECJ";
    /** Nearer to a pole, the network's square would be badly bent. */
    private static final double HIGHEST_LATITUDE = Math.toRadians(85);

    static final Coverage TYPICAL =
            new Coverage(Set.of(GnssSystem.GPS), new Geodetic(Math.toRadians(48), Math.toRadians(9), 0), 0, 24);

    /** @throws ProblemException if a value is out of range */
    public Coverage {
        if (systems.isEmpty() || systems.stream().anyMatch(system -> LETTERS.indexOf(system.letter()) < 0)) {
            throw badSystems(systems.stream()
                    .map(system -> "" + system.letter())
                    .sorted()
                    .collect(Collectors.joining()));
        }
        systems = Collections.unmodifiableSet(EnumSet.copyOf(systems));
        if (!(Math.abs(centre.latitude()) <= HIGHEST_LATITUDE && Math.abs(centre.longitude()) <= 2 * Math.PI)) {
            throw new ProblemException(
                    String.format(
                            Locale.ROOT,
                            "the centre cannot be at latitude %.2f, longitude %.2f",
                            Math.toDegrees(centre.latitude()),
                            Math.toDegrees(centre.longitude())),
                    "Choose a latitude from -85 to 85 degrees and a longitude from -360 to 360.");
        }
        if (fromHour < 0 || hours < 1 || hours > 24 - fromHour) {
            throw new ProblemException(
                    "a session cannot last " + hours + " hours from hour " + fromHour,
                    "Choose at least one hour between 0 and 24 o'clock.");
        }
    }

    /** The systems with these letters of RINEX. */
    static Set<GnssSystem> systemsOf(String letters) {
        Set<GnssSystem> systems = new HashSet<>();
        for (char letter : letters.toUpperCase(Locale.ROOT).toCharArray()) {
            systems.add(GnssSystem.ofLetter(letter).orElseThrow(() -> badSystems(letters)));
        }
        return systems;
    }

    Session session() {
        return new Session(fromHour * Day.EPOCHS / 24, (fromHour + hours) * Day.EPOCHS / 24);
    }

    private static ProblemException badSystems(String letters) {
        return new ProblemException(
                "the systems cannot be '" + letters + "'",
                "Choose letters from " + LETTERS + ": GPS, GLONASS, Galileo, BeiDou and QZSS.");
    }
}
