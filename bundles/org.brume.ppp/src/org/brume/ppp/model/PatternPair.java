package org.brume.ppp.model;

import java.util.Comparator;
import java.util.SortedMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.PhasePattern;

/** An antenna's phase patterns on the two carriers of a {@link FrequencyPair}. */
record PatternPair(FrequencyPair carriers, PhasePattern first, PhasePattern second) {
    /** A band without a calibration takes that of the nearest frequency, which is noted. */
    static PatternPair of(FrequencyPair carriers, SortedMap<Band, PhasePattern> patterns, String antenna, Notes notes) {
        return new PatternPair(
                carriers,
                pattern(carriers.first(), patterns, antenna, notes),
                pattern(carriers.second(), patterns, antenna, notes));
    }

    private static PhasePattern pattern(
            Band band, SortedMap<Band, PhasePattern> patterns, String antenna, Notes notes) {
        if (patterns.containsKey(band)) {
            return patterns.get(band);
        }
        // The upper and the lower L band lie 260 MHz apart, and antennas behave quite differently in them.
        double widestLoan = 150e6;
        Band nearest = patterns.keySet().stream()
                .filter(other -> Math.abs(other.frequency() - band.frequency()) <= widestLoan)
                .min(Comparator.comparingDouble(other -> Math.abs(other.frequency() - band.frequency())))
                .orElseThrow(() -> new ProblemException(
                        "the antenna " + antenna + " has no calibration for " + band + " or a frequency near it",
                        "Add an ANTEX file that has one."));
        notes.warn(
                "the antenna " + antenna + " has no calibration for " + band + ", so that of " + nearest + " was used",
                "");
        return patterns.get(nearest);
    }

    /**
     * What offset and variation add to the range, m.
     *
     * @param outward unit vector toward the other end of the path, in the axes of the offsets
     */
    double range(Vector3 outward, double azimuth, double angle) {
        return carriers.ionosphereFree(
                first.variation(azimuth, angle) - first.offset().dot(outward),
                second.variation(azimuth, angle) - second.offset().dot(outward));
    }

    boolean dependsOnAzimuth() {
        return first.variations().length > 1 || second.variations().length > 1;
    }
}
