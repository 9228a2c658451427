package org.brume.core.adjustment;

import java.util.Optional;
import org.brume.core.geodesy.Vector3;

/**
 * What is known of the parameters from elsewhere; each is an observation of its own.
 *
 * @param start the troposphere at the first output time as the day before gives it, as a correction to this day's a
 *     priori delay
 * @param end likewise at the last output time, from the day after
 */
public record Priors(Optional<Position> position, Optional<TroposphereState> start, Optional<TroposphereState> end) {
    public static final Priors NONE = new Priors(Optional.empty(), Optional.empty(), Optional.empty());

    /**
     * @param correction east, north, up in m
     * @param sigma of each component, m
     */
    public record Position(Vector3 correction, double sigma) {}
}
