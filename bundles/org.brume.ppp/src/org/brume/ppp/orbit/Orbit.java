package org.brume.ppp.orbit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;

/**
 * One satellite's path as polynomials through ten tabulated positions each. They are fitted in a frame that does not
 * turn with the Earth, where the path is smoother. Nothing is extrapolated, and no gap or manoeuvre is spanned.
 */
public final class Orbit {
    private static final int POINTS = 10;

    /** Times this near (s) to the first or last position count as covered: receivers' tags stray by milliseconds. */
    private static final double EDGE = 1;

    /** Over the ground (m/s): 540 for a geostationary orbit inclined by 10 degrees; QZSS and IGSO reach 2000. */
    private static final double STATIONARY_SPEED = 600;

    private final boolean geostationary;
    private final double[] times;
    /** For the interval after each time: the first of its ten points, or -1 if it is not covered. */
    private final int[] firstPoints;
    /** For each first point: Newton's coefficients of x, then y, then z. */
    private final double[][] coefficients;

    /**
     * @param times strictly rising, s
     * @param positions Earth-fixed, m
     * @param breaks the points that must not be joined to the one before
     */
    Orbit(double[] times, List<Vector3> positions, BitSet breaks) {
        this.times = times;
        geostationary = staysInPlace(times, positions);
        firstPoints = new int[times.length];
        coefficients = new double[times.length][];
        Arrays.fill(firstPoints, -1);
        double[][] inertial = new double[3][times.length];
        for (int i = 0; i < times.length; i++) {
            Vector3 position = positions.get(i).rotatedAboutZ(Earth.ROTATION_RATE * times[i]);
            inertial[0][i] = position.x();
            inertial[1][i] = position.y();
            inertial[2][i] = position.z();
        }
        int end;
        for (int start = 0; start < times.length; start = end) {
            int nextBreak = breaks.nextSetBit(start + 1);
            end = nextBreak < 0 ? times.length : nextBreak;
            for (int i = start; end - start >= POINTS && i < end - 1; i++) {
                firstPoints[i] = Math.max(start, Math.min(i + 1 - POINTS / 2, end - POINTS));
                coefficients[firstPoints[i]] = dividedDifferences(inertial, firstPoints[i]);
            }
        }
    }

    private static boolean staysInPlace(double[] times, List<Vector3> positions) {
        for (int i = 1; i < times.length; i++) {
            if (positions.get(i).minus(positions.get(i - 1)).norm() > STATIONARY_SPEED * (times[i] - times[i - 1])) {
                return false;
            }
        }
        return times.length >= POINTS;
    }

    boolean isGeostationary() {
        return geostationary;
    }

    private double[] dividedDifferences(double[][] inertial, int first) {
        double[] table = new double[3 * POINTS];
        for (int axis = 0; axis < 3; axis++) {
            int base = axis * POINTS;
            System.arraycopy(inertial[axis], first, table, base, POINTS);
            for (int order = 1; order < POINTS; order++) {
                for (int i = POINTS - 1; i >= order; i--) {
                    table[base + i] =
                            (table[base + i] - table[base + i - 1]) / (times[first + i] - times[first + i - order]);
                }
            }
        }
        return table;
    }

    public boolean covers(double time) {
        return firstPoint(time) >= 0;
    }

    /** The time itself if it is covered; NaN if none is. */
    double nearestCovered(double time) {
        if (covers(time)) {
            return time;
        }
        double nearest = Double.NaN;
        for (int i = 0; i < times.length; i++) {
            boolean covered = firstPoints[i] >= 0 || i > 0 && firstPoints[i - 1] >= 0;
            if (covered && !(Math.abs(nearest - time) <= Math.abs(times[i] - time))) {
                nearest = times[i];
            }
        }
        return nearest;
    }

    /** The state at a covered time, on the Earth-fixed axes of that time. */
    public State at(double time) {
        return at(time, time);
    }

    /** The state at a covered time, on the Earth-fixed axes of another. */
    State at(double time, double axesTime) {
        int first = firstPoint(time);
        double[] table = coefficients[first];
        double x = 0;
        double y = 0;
        double z = 0;
        double vx = 0;
        double vy = 0;
        double vz = 0;
        for (int i = POINTS - 1; i >= 0; i--) {
            double offset = time - times[first + i];
            vx = vx * offset + x;
            vy = vy * offset + y;
            vz = vz * offset + z;
            x = x * offset + table[i];
            y = y * offset + table[POINTS + i];
            z = z * offset + table[2 * POINTS + i];
        }
        double cos = Math.cos(Earth.ROTATION_RATE * axesTime);
        double sin = Math.sin(Earth.ROTATION_RATE * axesTime);
        return new State(
                new Vector3(cos * x + sin * y, cos * y - sin * x, z),
                new Vector3(cos * vx + sin * vy, cos * vy - sin * vx, vz));
    }

    private int firstPoint(double time) {
        int found = Arrays.binarySearch(times, time);
        int before = found >= 0 ? found : -found - 2;
        if (before >= 0 && firstPoints[before] >= 0) {
            return firstPoints[before];
        }
        if (before >= 1 && time - times[before] <= EDGE) {
            return firstPoints[before - 1];
        }
        return before + 1 < times.length && times[before + 1] - time <= EDGE ? firstPoints[before + 1] : -1;
    }
}
