package org.brume.ppp;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import org.brume.core.adjustment.Estimates;
import org.brume.core.geodesy.Vector3;
import org.brume.core.math.Robust;
import org.brume.core.observation.Marker;
import org.brume.core.problem.Notes;
import org.brume.core.problem.ProblemException;
import org.brume.core.result.Exclusion;
import org.brume.core.result.Positioning;
import org.brume.core.time.Epoch;
import org.brume.ppp.model.AprioriTroposphere;
import org.brume.ppp.model.DayGrid;

/** The last guard against a silent wrong value: refuses impossible solutions and warns of weak ones. */
final class Plausibility {
    /** m. Good stations have 5 to 10 mm, and those among buildings 15. */
    private static final double HIGH_RESIDUALS = 0.017;

    private static final double IMPOSSIBLE_RESIDUALS = 0.1;
    /** m. Beyond this the linearised model errs by millimetres. */
    private static final double LARGEST_CORRECTION = 100;
    /** The zenith delay less its a priori hydrostatic part (m) in the deepest low and the wettest air, with room. */
    private static final double LOWEST_EXCESS = -0.3;

    private static final double HIGHEST_EXCESS = 0.7;
    /** Sigmas (m) of the zenith delay. Whole days give 2 to 4 mm. */
    private static final double WEAK_SIGMA = 0.006;

    private static final double USELESS_SIGMA = 0.05;
    /** m. */
    private static final double FAR_FROM_HEADER = 1000;

    /** Below these, errors pass into the parameters instead of the residuals, and the sigmas are too small. */
    private static final double SHORT_SESSION_HOURS = 4;

    private static final double FEW_SATELLITES = 5;

    private static final double LARGE_SHARE = 0.1;
    private static final String CHECK_DATA =
            "Check that the antenna stood still, and that orbits, clocks and antenna models belong together.";
    private static final String LONGER_SESSION = "Process a longer session, or use clocks at 30 s.";

    private Plausibility() {}

    static void check(Positioning result, Vector3 correction, Marker marker, AprioriTroposphere apriori, Notes notes) {
        double rms = result.residualRms();
        if (!(rms < IMPOSSIBLE_RESIDUALS) || correction.norm() > LARGEST_CORRECTION) {
            throw new ProblemException(
                    "the phases do not fit the model: residuals of " + millimetres(rms) + " RMS, "
                            + Math.round(correction.norm()) + " m from the position by code",
                    CHECK_DATA);
        }
        if (rms > HIGH_RESIDUALS) {
            notes.warn("the phase residuals are high, " + millimetres(rms) + " RMS", CHECK_DATA);
        }
        checkDelays(result, apriori.hydrostatic()[0], notes);
        checkCoverage(result, notes);
        checkLosses(result, notes);
        double distance = marker.approximatePosition().minus(result.position()).norm();
        if (marker.approximatePosition().norm() > 0 && distance > FAR_FROM_HEADER) {
            notes.warn(
                    String.format(
                            Locale.ROOT,
                            "the position in the header is %.1f km from the solution, which does not use it",
                            distance / 1000),
                    "Check that the rest of the header belongs to this station.");
        }
    }

    private static void checkDelays(Positioning result, double hydrostatic, Notes notes) {
        Estimates zenith = result.troposphere().zenith();
        BitSet reported = result.reported();
        int weak = 0;
        double smallestSigma = Double.POSITIVE_INFINITY;
        for (int i = reported.nextSetBit(0); i >= 0; i = reported.nextSetBit(i + 1)) {
            double excess = zenith.values()[i] - hydrostatic;
            if (excess < LOWEST_EXCESS || excess > HIGHEST_EXCESS) {
                throw new ProblemException(
                        "the zenith delay of " + millimetres(zenith.values()[i]) + " at "
                                + new Epoch(result.troposphere().times()[i]) + " is physically impossible",
                        LONGER_SESSION + " " + CHECK_DATA);
            }
            weak += zenith.sigmas()[i] > WEAK_SIGMA ? 1 : 0;
            smallestSigma = Math.min(smallestSigma, zenith.sigmas()[i]);
        }
        if (smallestSigma > USELESS_SIGMA) {
            throw new ProblemException(
                    "the observations do not determine the zenith delay to " + millimetres(USELESS_SIGMA),
                    LONGER_SESSION);
        }
        if (weak > LARGE_SHARE * reported.cardinality()) {
            notes.warn(
                    "the solution is weak: " + weak + " of " + reported.cardinality()
                            + " zenith delays have a sigma above " + millimetres(WEAK_SIGMA),
                    LONGER_SESSION);
        }
    }

    private static void checkCoverage(Positioning result, Notes notes) {
        long[] epochs = result.clockTimes();
        double hours = Math.max(result.reported().cardinality() * DayGrid.STEP, epochs.length * Robust.interval(epochs))
                / 3600;
        if (hours < 23.5) {
            notes.warn(
                    String.format(Locale.ROOT, "the results cover only %.1f hours of the day", hours),
                    "If that is unexpected, look for missing or truncated observations, orbits or clocks.");
        }
        double satellites = (double) result.sightings().size() / epochs.length;
        if (hours < SHORT_SESSION_HOURS || satellites < FEW_SATELLITES) {
            notes.warn(
                    String.format(
                            Locale.ROOT,
                            "%.1f hours with %.1f satellites at a time hardly separate the delay from the height",
                            hours,
                            satellites),
                    "The delays can be off by several times their sigma. Use a longer session or more satellites.");
        }
    }

    /** Warns of losses that are not the strategy's wish. Thinning comes late, so it counts with what was kept. */
    private static void checkLosses(Positioning result, Notes notes) {
        Map<Exclusion, Integer> excluded = result.diagnostics().excludedInAll();
        int adjusted = result.sightings().size() + excluded.getOrDefault(Exclusion.OUTLIER, 0);
        int offered = result.sightings().size();
        for (Map.Entry<Exclusion, Integer> entry : excluded.entrySet()) {
            offered += entry.getKey() == Exclusion.SYSTEM_NOT_SELECTED || entry.getKey() == Exclusion.SYSTEM_DROPPED
                    ? 0
                    : entry.getValue();
        }
        for (Map.Entry<Exclusion, Integer> entry : excluded.entrySet()) {
            String remedy = remedy(entry.getKey());
            double share = (double) entry.getValue() / (entry.getKey() == Exclusion.OUTLIER ? adjusted : offered);
            if (share > LARGE_SHARE && !remedy.isEmpty()) {
                notes.warn(
                        Math.round(100 * share) + " % of the observations were left out as "
                                + entry.getKey().key(),
                        remedy);
            }
        }
    }

    private static String remedy(Exclusion reason) {
        return switch (reason) {
            case NO_ORBIT, NO_CLOCK ->
                "Check that the products cover the whole day; summary.json names the satellites that they lack.";
            case UNPAIRED, TOO_FEW_SATELLITES, GROSS_ERROR, SHORT_ARC ->
                "The receiver tracked poorly; check it and its antenna.";
            case OUTLIER -> CHECK_DATA;
            case SYSTEM_NOT_SELECTED,
                    SYSTEM_DROPPED,
                    GEOSTATIONARY,
                    UNKNOWN_CHANNEL,
                    NO_SATELLITE_ANTENNA,
                    BELOW_MASK,
                    UNCERTAIN_ATTITUDE,
                    BETWEEN_CLOCK_RECORDS,
                    THINNED -> "";
        };
    }

    private static String millimetres(double metres) {
        return Math.round(1000 * metres) + " mm";
    }
}
