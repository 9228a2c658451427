package org.brume.core.gnss;

import org.jspecify.annotations.NonNull;

/**
 * A frequency band of one system, numbered as in RINEX 3.04 and ANTEX.
 *
 * @param number such as 2 for GPS L2
 */
public record Band(GnssSystem system, int number) implements Comparable<@NonNull Band> {
    /** m/s. */
    public static final double SPEED_OF_LIGHT = 299_792_458.0;

    /** The carrier frequency (Hz), for GLONASS that of channel 0; NaN if the system has no such band. */
    public double frequency() {
        double megahertz =
                switch (system.letter() + "" + number) {
                    case "G1", "E1", "C1", "J1", "S1", "I1" -> 1575.42;
                    case "G2", "J2" -> 1227.60;
                    case "G5", "E5", "C5", "J5", "S5", "I5" -> 1176.45;
                    case "E6", "J6" -> 1278.75;
                    case "E7", "C7" -> 1207.14;
                    case "E8", "C8" -> 1191.795;
                    case "C2" -> 1561.098;
                    case "C6" -> 1268.52;
                    case "R1" -> 1602.0;
                    case "R2" -> 1246.0;
                    case "R3" -> 1202.025;
                    case "R4" -> 1600.995;
                    case "R6" -> 1248.06;
                    case "I9" -> 2492.028;
                    default -> Double.NaN;
                };
        return megahertz * 1e6;
    }

    /** The carrier frequency (Hz) on a GLONASS channel, which only that system's bands 1 and 2 depend on. */
    public double frequency(int channel) {
        double spacing = system != GnssSystem.GLONASS ? 0 : number == 1 ? 562_500 : number == 2 ? 437_500 : 0;
        return frequency() + channel * spacing;
    }

    @Override
    public int compareTo(Band other) {
        return system == other.system ? Integer.compare(number, other.number) : system.compareTo(other.system);
    }

    /** The name in ANTEX, such as G02. */
    @Override
    public String toString() {
        return system.letter() + "0" + number;
    }
}
