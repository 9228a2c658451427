package org.brume.core.gnss;

import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A satellite as RINEX names it, such as G07.
 *
 * @param number PRN or slot, 1 to 99
 */
public record Satellite(GnssSystem system, int number) implements Comparable<@NonNull Satellite> {
    /** Size of an array that {@link #index()} addresses. */
    public static final int INDEX_COUNT = 100 * GnssSystem.values().length;

    public Satellite {
        if (number < 1 || number > 99) {
            throw new IllegalArgumentException("satellite number " + number + " is not between 1 and 99");
        }
    }

    /** The satellite with a name such as {@code G07}. */
    public static Satellite of(String name) {
        GnssSystem system = GnssSystem.ofLetter(name.charAt(0))
                .orElseThrow(() -> new IllegalArgumentException(name + " names no satellite system"));
        return new Satellite(system, Integer.parseInt(name.substring(1).strip()));
    }

    public int index() {
        return 100 * system.ordinal() + number;
    }

    @Override
    public int compareTo(Satellite other) {
        return Integer.compare(index(), other.index());
    }

    // Written out: the generated methods cost start-up time and hash differently from run to run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Satellite satellite && satellite.index() == index();
    }

    @Override
    public int hashCode() {
        return index();
    }

    @Override
    public String toString() {
        return system.letter() + (number < 10 ? "0" : "") + number;
    }
}
