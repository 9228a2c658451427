package org.brume.ppp.model;

import java.util.Comparator;
import java.util.Optional;
import java.util.SortedMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.PhasePattern;

/** An antenna's phase patterns on the two carriers of a {@link FrequencyPair}. */
public record PatternPair(FrequencyPair carriers, PhasePattern first, PhasePattern second) {
    /** Hz. The upper and the lower L band lie 260 MHz apart, and antennas behave quite differently in them. */
    private static final double WIDEST_LOAN = 150e6;

    /** A band without a calibration takes that of the nearest frequency, which is noted. */
    static PatternPair of(FrequencyPair carriers, SortedMap<Band, PhasePattern> patterns, String antenna, Notes notes) {
        return new PatternPair(
                carriers,
                pattern(carriers.first(), patterns, antenna, notes),
                pattern(carriers.second(), patterns, antenna, notes));
    }

    /** Whether both bands have a calibration, or one near enough to borrow. */
    public static boolean covers(SortedMap<Band, PhasePattern> patterns, Band first, Band second) {
        return nearest(first, patterns).isPresent() && nearest(second, patterns).isPresent();
    }

    /** The ionosphere-free offset along the antenna's axis (m), for bands that it {@link #covers}. */
    public static double axialOffset(FrequencyPair carriers, SortedMap<Band, PhasePattern> patterns) {
        PatternPair pair = of(carriers, patterns, "", new Notes());
        return carriers.ionosphereFree(
                pair.first.offset().z(), pair.second.offset().z());
    }

    private static Optional<Band> nearest(Band band, SortedMap<Band, PhasePattern> patterns) {
        if (patterns.containsKey(band)) {
            return Optional.of(band);
        }
        return patterns.keySet().stream()
                .filter(other -> Math.abs(other.frequency() - band.frequency()) <= WIDEST_LOAN)
                .min(Comparator.comparingDouble(other -> Math.abs(other.frequency() - band.frequency())));
    }

    private static PhasePattern pattern(
            Band band, SortedMap<Band, PhasePattern> patterns, String antenna, Notes notes) {
        Band nearest = nearest(band, patterns)
                .orElseThrow(() -> new ProblemException(
                        "the antenna " + antenna + " has no calibration for " + band + " or a frequency near it",
                        "Add an ANTEX file that has one."));
        if (!patterns.containsKey(band)) {
            notes.applied("antenna " + antenna + " on " + band, "not calibrated, so " + nearest + " stands in");
        }
        return patterns.get(nearest);
    }

    /** What the offsets add to the Melbourne-Wübbena combination, m. */
    double wideLane(Vector3 outward) {
        double onFirst = -first.offset().dot(outward);
        double onSecond = -second.offset().dot(outward);
        return carriers.wideLaneMean(onFirst, onSecond) - carriers.narrowLaneMean(onFirst, onSecond);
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
