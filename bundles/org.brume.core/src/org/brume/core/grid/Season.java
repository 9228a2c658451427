package org.brume.core.grid;

import java.util.function.IntToDoubleFunction;
import org.brume.core.time.Epoch;

/** The annual and the semiannual wave at one time. */
public record Season(double annualCos, double annualSin, double semiannualCos, double semiannualSin) {
    /** No waves: the mean of the year. */
    public static final Season MEAN = new Season(0, 0, 0, 0);

    /** The number of terms of a seasonal quantity: its mean and the amplitudes of the four waves. */
    public static final int TERMS = 5;

    /** As GPT2 counts. */
    public static Season sinceJ2000(Epoch time) {
        return ofDays(time.mjd() - 51_544.5);
    }

    /** As GPT3 and VMF3 count. */
    public static Season byDayOfYear(Epoch time) {
        return ofDays(time.dayOfYear());
    }

    /** The value of a quantity whose terms are given by their number. */
    public double sum(IntToDoubleFunction term) {
        return term.applyAsDouble(0)
                + term.applyAsDouble(1) * annualCos
                + term.applyAsDouble(2) * annualSin
                + term.applyAsDouble(3) * semiannualCos
                + term.applyAsDouble(4) * semiannualSin;
    }

    private static Season ofDays(double days) {
        double angle = 2 * Math.PI * days / 365.25;
        return new Season(Math.cos(angle), Math.sin(angle), Math.cos(2 * angle), Math.sin(2 * angle));
    }
}
