package org.brume.simulation;

import java.time.LocalDate;
import org.brume.core.problem.ProblemException;

/**
 * What to simulate. The last four components scale an effect: 1 is typical, and 0 switches it off.
 *
 * @param noise of code, phase and weather sensors
 * @param faults cycle slips, gaps, gross errors and receiver clock jumps
 */
public record Scenario(
        long seed,
        int stations,
        int days,
        LocalDate firstDay,
        double multipath,
        double noise,
        double turbulence,
        double faults) {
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
    }

    /** Every effect at its typical size, from 1 June 2024 on. */
    public static Scenario typical(long seed, int stations, int days) {
        return new Scenario(seed, stations, days, TYPICAL_FIRST_DAY, 1, 1, 1, 1);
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
