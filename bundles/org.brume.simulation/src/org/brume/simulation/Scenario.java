package org.brume.simulation;

import java.time.LocalDate;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.problem.ProblemException;

/**
 * What to simulate. Each {@code double} scales an effect: 1 is typical, and 0 switches it off.
 *
 * @param noise of code, phase and weather sensors
 * @param faults cycle slips, gaps, gross errors and receiver clock jumps
 * @param correlated phase noise that is correlated in time
 * @param biasFiles whether the satellites' biases are published; the observations have them in any case
 */
public record Scenario(
        long seed,
        int stations,
        int days,
        LocalDate firstDay,
        double multipath,
        double noise,
        double turbulence,
        double faults,
        double correlated,
        Coverage coverage,
        boolean biasFiles) {
    private static final LocalDate TYPICAL_FIRST_DAY = LocalDate.of(2024, 6, 1);
    private static final int MOST_STATIONS = 999;
    private static final int MOST_DAYS = 3660;
    private static final int EARLIEST_YEAR = 2000;
    private static final int LATEST_YEAR = 2060;
    private static final int LARGEST_SCALE = 10;

    /** @throws ProblemException if a value is out of range */
    public Scenario {
        checkRange("the number of stations", stations, 1, MOST_STATIONS);
        checkRange("the number of days", days, 1, MOST_DAYS);
        checkRange("the year of the first day", firstDay.getYear(), EARLIEST_YEAR, LATEST_YEAR);
        checkScale("multipath", multipath);
        checkScale("noise", noise);
        checkScale("turbulence", turbulence);
        checkScale("faults", faults);
        checkScale("correlated noise", correlated);
    }

    /** Whole days of GPS around 48° N, 9° E, with bias files. The scale of the noise holds for both its kinds. */
    public Scenario(
            long seed,
            int stations,
            int days,
            LocalDate firstDay,
            double multipath,
            double noise,
            double turbulence,
            double faults) {
        this(seed, stations, days, firstDay, multipath, noise, turbulence, faults, noise, Coverage.TYPICAL, true);
    }

    /** Every effect at its typical size, from 1 June 2024 on. */
    public static Scenario typical(long seed, int stations, int days) {
        return new Scenario(seed, stations, days, TYPICAL_FIRST_DAY, 1, 1, 1, 1);
    }

    /** @param letters any of GRECJ */
    public Scenario withSystems(String letters) {
        return with(
                new Coverage(Coverage.systemsOf(letters), coverage.centre(), coverage.fromHour(), coverage.hours()));
    }

    /** rad. */
    public Scenario withCentre(double latitude, double longitude) {
        Geodetic centre = new Geodetic(latitude, longitude, 0);
        return with(new Coverage(coverage.systems(), centre, coverage.fromHour(), coverage.hours()));
    }

    public Scenario withSession(int fromHour, int hours) {
        return with(new Coverage(coverage.systems(), coverage.centre(), fromHour, hours));
    }

    public Scenario withCorrelated(double scale) {
        return with(scale, coverage, biasFiles);
    }

    public Scenario withBiasFiles(boolean written) {
        return with(correlated, coverage, written);
    }

    private Scenario with(Coverage other) {
        return with(correlated, other, biasFiles);
    }

    private Scenario with(double scale, Coverage other, boolean written) {
        return new Scenario(
                seed, stations, days, firstDay, multipath, noise, turbulence, faults, scale, other, written);
    }

    private static void checkRange(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new ProblemException(name + " cannot be " + value, "Choose one from " + least + " to " + most + ".");
        }
    }

    private static void checkScale(String effect, double scale) {
        if (!(scale >= 0 && scale <= LARGEST_SCALE)) {
            throw new ProblemException(
                    "the scale of " + effect + " cannot be " + scale,
                    "Choose one from 0 (off) to " + LARGEST_SCALE + "; 1 is typical.");
        }
    }
}
