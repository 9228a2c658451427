package org.brume.acceptance.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;

/** Prints each measured figure beside its limit, so that the build's log is the record. */
public final class Figures {
    private Figures() {}

    public static void atMost(String name, double measured, double limit) {
        String line = print(name, measured, "at most", limit);
        assertTrue(measured <= limit, line);
    }

    public static void atLeast(String name, double measured, double limit) {
        String line = print(name, measured, "at least", limit);
        assertTrue(measured >= limit, line);
    }

    private static String print(String name, double measured, String relation, double limit) {
        String line = String.format(Locale.ROOT, "%-56s %9.2f (%s %.2f)", name, measured, relation, limit);
        System.out.println(line);
        return line;
    }
}
