package org.brume.simulation.air;

import org.brume.simulation.random.Seed;
import org.brume.simulation.random.SmoothField;

/**
 * A random pattern with a standard deviation of 1 that the wind carries along unchanged (Taylor 1938).
 *
 * @param wind m/s
 */
record FrozenField(SmoothField pattern, Place wind) {
    /** Features of a size (m) in a westerly wind of a speed (m/s). It crosses the pattern's lattice at a slant. */
    static FrozenField of(Seed seed, double size, double speed) {
        Place heading = Place.toward(Math.toRadians(seed.of("heading").between(55, 80)));
        return new FrozenField(new SmoothField(seed, size), new Place(speed * heading.east(), speed * heading.north()));
    }

    double at(Place place, double time) {
        return pattern.at(place.east() - wind.east() * time, place.north() - wind.north() * time);
    }
}
