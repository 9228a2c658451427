package org.brume.ppp.screening;

/**
 * The code tells how far the time tags are off. In some files a millisecond step of the code or the tags is not matched
 * by the instant at which the phases were sampled. Each phase then steps by its own range rate times a millisecond, up
 * to
 * 0.8 m, and the model is moved to the true instant.
 */
public final class SamplingSteps {
    /** s. */
    private static final double MILLISECOND = 1e-3;
    /** Two unknowns, and enough satellites to check them. */
    private static final int FEWEST_SATELLITES = 5;
    /** The share of the steps' square sum about their mean that the range rates must explain. */
    private static final double EXPLAINED = 0.95;
    /** s. No receiver steps by more; a larger fit is that of one satellite's slip. */
    private static final double LARGEST = 2.5e-3;

    private SamplingSteps() {}

    /** Returns the number of steps that were mended. */
    public static int repair(PhaseTable table, int[] previous) {
        double delay = 0;
        int steps = 0;
        for (int epoch = 0; epoch < table.times.length; epoch++) {
            shift(table, epoch, delay);
            double step = step(table, previous, epoch);
            if (step != 0) {
                shift(table, epoch, step);
                delay += step;
                steps++;
            }
        }
        return steps;
    }

    private static void shift(PhaseTable table, int epoch, double seconds) {
        for (int row = table.firstRows[epoch]; seconds != 0 && row < table.firstRows[epoch + 1]; row++) {
            table.computed[row] += seconds * table.rangeRate[row];
        }
    }

    /** The whole milliseconds (s) by which the misclosures' steps follow the range rates; 0 if they do not. */
    private static double step(PhaseTable table, int[] previous, int epoch) {
        int count = 0;
        double origin = 0;
        double rates = 0;
        double steps = 0;
        double rateSquares = 0;
        double stepSquares = 0;
        double products = 0;
        for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
            if (previous[row] >= 0 && table.epoch[previous[row]] == table.epoch[row] - 1) {
                double step = table.misclosureStep(row, previous[row]);
                origin = count++ == 0 ? step : origin;
                rates += table.rangeRate[row];
                steps += step - origin;
                rateSquares += table.rangeRate[row] * table.rangeRate[row];
                stepSquares += (step - origin) * (step - origin);
                products += table.rangeRate[row] * (step - origin);
            }
        }
        if (count < FEWEST_SATELLITES) {
            return 0;
        }
        double rateSpread = rateSquares - rates * rates / count;
        double covariance = products - rates * steps / count;
        double seconds = MILLISECOND * Math.rint(covariance / rateSpread / MILLISECOND);
        double explained = 2 * seconds * covariance - seconds * seconds * rateSpread;
        return Math.abs(seconds) < LARGEST && explained > EXPLAINED * (stepSquares - steps * steps / count)
                ? seconds
                : 0;
    }
}
