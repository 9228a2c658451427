package org.brume.simulation.network;

import java.util.SplittableRandom;
import org.brume.core.geodesy.Vector3;
import org.brume.simulation.random.SmoothField;

/** A plane near an antenna. Directions are unit vectors toward the satellite: east, north, up. */
sealed interface Reflector {
    /** Points from the plane to the antenna. */
    Vector3 normal();

    /** From the antenna, m. */
    double distance();

    /** The reflection's amplitude over that of the direct signal, after the antenna has damped it. */
    double amplitude(Vector3 direction);

    /** How much longer the reflected path is, m. */
    default double extraPath(Vector3 direction) {
        return 2 * distance() * normal().dot(direction);
    }

    /** The ground, whose reflection the antenna rejects better the more steeply it comes from below. */
    record Ground(Vector3 normal, double distance, double strength) implements Reflector {
        static Ground draw(SplittableRandom random) {
            Vector3 sloping = new Vector3(random.nextDouble(-0.05, 0.05), random.nextDouble(-0.05, 0.05), 1);
            return new Ground(sloping.unit(), random.nextDouble(1.3, 2.2), random.nextDouble(0.10, 0.18));
        }

        @Override
        public double amplitude(Vector3 direction) {
            return strength * Math.exp(-2 * direction.z());
        }
    }

    /** A wall, which reflects the low satellites that face it. */
    record Wall(Vector3 normal, double distance, double strength) implements Reflector {
        /** The cosine of the widest angle of incidence. */
        private static final double EDGE = 0.6;

        static Wall draw(SplittableRandom random) {
            Vector3 facing = new Vector3(1, 0, 0).rotatedAboutZ(random.nextDouble(2 * Math.PI));
            return new Wall(facing, random.nextDouble(3, 10), random.nextDouble(0.04, 0.09));
        }

        @Override
        public double amplitude(Vector3 direction) {
            return strength * SmoothField.step((normal.dot(direction) - EDGE) / (1 - EDGE));
        }
    }
}
