package org.brume.simulation.network;

import java.util.List;
import java.util.SplittableRandom;
import org.brume.core.geodesy.Vector3;
import org.brume.simulation.random.Seed;

/**
 * The errors from the ground and three walls: a fixed function of direction and wavelength (Georgiadou and Kleusberg
 * 1988; Bilich and Larson 2007).
 */
public final class Multipath {
    /** What the reflections add to the code and the phase, m. */
    public record Excess(double code, double phase) {}

    private final List<Reflector> reflectors;
    private final double scale;

    Multipath(Seed seed, double scale) {
        SplittableRandom random = seed.random();
        reflectors = List.of(
                Reflector.Ground.draw(random),
                Reflector.Wall.draw(random),
                Reflector.Wall.draw(random),
                Reflector.Wall.draw(random));
        this.scale = scale;
    }

    /** For a unit vector toward the satellite (east, north, up) and a wavelength in m. */
    public Excess at(Vector3 direction, double wavelength) {
        double wavenumber = 2 * Math.PI / wavelength;
        double inPhase = 1;
        double quadrature = 0;
        double lateness = 0;
        for (Reflector reflector : reflectors) {
            double amplitude = reflector.amplitude(direction);
            if (amplitude > 0) {
                double path = reflector.extraPath(direction);
                double aligned = amplitude * Math.cos(wavenumber * path);
                inPhase += aligned;
                quadrature += amplitude * Math.sin(wavenumber * path);
                lateness += aligned * path;
            }
        }
        return new Excess(scale * lateness / inPhase, scale * Math.atan2(quadrature, inPhase) / wavenumber);
    }
}
