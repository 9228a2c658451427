package org.brume.model.value;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.brume.core.problem.ProblemException;

/**
 * Finite decimal numbers in a range.
 *
 * @param min negative infinity where there is no lower bound
 * @param minExcluded whether values must lie above {@code min}
 * @param max positive infinity where there is no upper bound
 */
public record Numbers(boolean whole, double min, boolean minExcluded, double max, String unit) implements Domain {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    // Three zeros after the mark could be a thousand.
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+([.,]00?)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /** The shortest text that reads back as the same number, without an exponent. */
    public static String text(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    @Override
    public String read(String key, String typed) {
        if (!DECIMAL.matcher(typed).matches()) {
            throw refusal(key, typed, "it is not a number");
        }
        if (whole && !WHOLE.matcher(typed).matches()) {
            throw refusal(key, typed, "it is not a whole number in plain digits");
        }
        if (MAYBE_THOUSANDS.matcher(typed).matches()) {
            throw Domain.refusal(
                    key,
                    typed,
                    "the comma could mark decimals or thousands",
                    "Write " + typed.replace(',', '.') + " or " + typed.replace(",", "") + ".");
        }
        double number = Double.parseDouble(typed.replace(',', '.'));
        if (Math.abs(number) > (whole ? Integer.MAX_VALUE : Double.MAX_VALUE)) {
            throw refusal(key, typed, "it is too large");
        }
        return text(number);
    }

    @Override
    public void check(String key, String value) {
        double number = Double.parseDouble(value);
        if (number < min || number > max || (minExcluded && number == min)) {
            throw refusal(key, value, "it is out of range");
        }
    }

    @Override
    public String description() {
        String kind = whole ? "a whole number" : "a number";
        if (Double.isInfinite(min)) {
            return Double.isInfinite(max) ? kind : kind + " up to " + text(max);
        }
        if (minExcluded) {
            return kind + " above " + text(min) + (Double.isInfinite(max) ? "" : " and up to " + text(max));
        }
        return kind + " from " + text(min) + (Double.isInfinite(max) ? " up" : " to " + text(max));
    }

    private ProblemException refusal(String key, String typed, String reason) {
        String unitHint = unit.isEmpty() ? "" : " (in " + unit + ", without the unit)";
        return Domain.refusal(key, typed, reason, "Give " + description() + unitHint + ".");
    }
}
