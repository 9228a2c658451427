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

    public static void between(String name, double measured, double least, double most) {
        String line = print(name, measured, String.format(Locale.ROOT, "from %.2f to", least), most);
        assertTrue(measured >= least && measured <= most, line);
    }

    /** A figure that has no limit of its own. */
    public static void show(String name, double measured) {
        System.out.printf(Locale.ROOT, "%-60s %9.2f%n", name, measured);
    }

    private static String print(String name, double measured, String relation, double limit) {
        String line = String.format(Locale.ROOT, "%-60s %9.2f (%s %.2f)", name, measured, relation, limit);
        System.out.println(line);
        return line;
    }
}
