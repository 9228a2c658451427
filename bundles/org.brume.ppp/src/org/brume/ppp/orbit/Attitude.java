package org.brume.ppp.orbit;

import java.util.BitSet;
import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;

/**
 * When a satellite does not follow nominal yaw steering: in the Earth's shadow, while it recovers from that, and while
 * it lags in a noon or midnight turn (Kouba 2009, GPS Solutions 13; Dilssner 2010, Inside GNSS 5).
 */
public final class Attitude {
    /** s. */
    private static final int STEP = 60;
    /** The search starts this long (s) before the day, for a recovery that runs over midnight. */
    private static final int LEAD = 7200;

    private static final int STEPS = (LEAD + Epoch.SECONDS_PER_DAY) / STEP + 1;
    /** Angular radius of the Sun, which gives the penumbra, rad. */
    private static final double SUN_RADIUS = Math.toRadians(0.27);
    /** No shadow or fast turn occurs when the Sun stands higher than this over the orbit's plane. */
    private static final double SIN_HIGH_SUN = Math.sin(Math.toRadians(20));

    /**
     * @param yawRate the fastest that the block turns, rad/s
     * @param recovery time (s) after the shadow until the yaw is nominal again
     */
    private record Limits(double yawRate, double recovery) {
        static Limits of(String block) {
            if (block.startsWith("BLOCK IIR")) {
                return new Limits(Math.toRadians(0.20), 0);
            }
            if (block.startsWith("BLOCK IIF")) {
                return new Limits(Math.toRadians(0.11), 0);
            }
            // Block II and IIA, the slowest; and the cautious choice for blocks without published limits.
            return new Limits(Math.toRadians(0.098), block.startsWith("BLOCK III") ? 0 : 1800);
        }
    }

    private final BitSet uncertain = new BitSet();

    Attitude(Orbit orbit, String block, SunPath sunPath) {
        Limits limits = Limits.of(block);
        double yaw = Double.NaN;
        double settled = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < STEPS; step++) {
            double time = (double) step * STEP - LEAD;
            if (!orbit.covers(time)) {
                yaw = Double.NaN;
                continue;
            }
            State state = orbit.at(time, 0);
            Vector3 radial = state.position().unit();
            Vector3 normal = radial.cross(state.velocity()).unit();
            Vector3 sun = sunPath.inertialAt(time).unit();
            if (Math.abs(sun.dot(normal)) > SIN_HIGH_SUN) {
                return;
            }
            double nominal = Math.atan2(-sun.dot(normal), sun.dot(normal.cross(radial)));
            double lag = Double.isNaN(yaw) ? 0 : Math.IEEEremainder(nominal - yaw, 2 * Math.PI);
            double reach = limits.yawRate() * STEP;
            boolean lagging = Math.abs(lag) > reach;
            yaw = lagging ? yaw + Math.copySign(reach, lag) : nominal;
            double earthRadius =
                    Math.asin(Earth.SEMI_MAJOR_AXIS / state.position().norm());
            if (-radial.dot(sun) > Math.cos(earthRadius + SUN_RADIUS)) {
                settled = time + limits.recovery();
            }
            uncertain.set(step, lagging || time <= settled);
        }
    }

    /** Whether the yaw can be trusted. */
    public boolean isKnown(double time) {
        return isNominal(time);
    }

    /** False in eclipses and turns. */
    public boolean isNominal(double time) {
        int step = (int) ((time + LEAD) / STEP);
        return !uncertain.get(step) && !uncertain.get(step + 1);
    }
}
