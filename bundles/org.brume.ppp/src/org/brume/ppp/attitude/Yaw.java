package org.brume.ppp.attitude;

/** The course of the yaw over a span of time. */
public sealed interface Yaw {
    double at(double time, SunAngles sun);

    /** The x axis stays on the Sun's side. */
    record Nominal() implements Yaw {
        @Override
        public double at(double time, SunAngles sun) {
            return sun.nominalYaw();
        }
    }

    /** A constant rate (rad/s), through a given yaw at a given time. */
    record Ramp(double origin, double yaw, double rate) implements Yaw {
        @Override
        public double at(double time, SunAngles sun) {
            return yaw + rate * (time - origin);
        }
    }

    /** Half a cosine from a yaw to its mirror image across the orbit's normal. */
    record Cosine(double start, double yaw, double period) implements Yaw {
        @Override
        public double at(double time, SunAngles sun) {
            double middle = Math.copySign(Math.PI / 2, yaw);
            return middle + (yaw - middle) * Math.cos(2 * Math.PI * (time - start) / period);
        }
    }

    /** Steering by a Sun that is lifted smoothly, from {@code reach} before the turn on, to the height {@code beta}. */
    record LiftedSun(double beta, double reach) implements Yaw {
        @Override
        public double at(double time, SunAngles sun) {
            double ahead = Math.cos(sun.beta()) * Math.sin(sun.mu());
            double above = Math.sin(sun.beta());
            double share = (1 + Math.cos(Math.PI * ahead / Math.sin(reach))) / 2;
            return Math.atan2(-(above + share * (Math.sin(beta) - above)), ahead);
        }
    }

    /** Steering by a Sun that is never lower than {@code beta}. */
    record HeldSun(double beta) implements Yaw {
        @Override
        public double at(double time, SunAngles sun) {
            return Math.atan2(-Math.tan(Math.abs(sun.beta()) < Math.abs(beta) ? beta : sun.beta()), Math.sin(sun.mu()));
        }
    }
}
