package org.brume.formats.observation;

import java.util.Arrays;

/** What compact RINEX remembers of one satellite from epoch to epoch: each field's value and its differences. */
final class Differences {
    static final int HIGHEST_ORDER = 5;

    private static final int STRIDE = HIGHEST_ORDER + 1;

    /** For each field the value, its first difference, its second, and so on. */
    private final long[] terms;
    /** The order of the differences that the file gives once the arc is long enough. */
    private final int[] fullOrders;
    /** How many terms are known; 0 between arcs. */
    private final int[] known;

    private final byte[] indicators;
    private int serial;

    Differences(int fields, int serial) {
        this.serial = serial;
        terms = new long[fields * STRIDE];
        fullOrders = new int[fields];
        known = new int[fields];
        indicators = new byte[fields];
        Arrays.fill(indicators, (byte) ' ');
    }

    /** Moves on to an epoch, and says whether the satellite was in the one before it. */
    boolean continuesAt(int epochSerial, int fields) {
        boolean continues = epochSerial == serial + 1 && fields == known.length;
        serial = epochSerial;
        return continues;
    }

    void begin(int field, int order, long value) {
        terms[field * STRIDE] = value;
        fullOrders[field] = order;
        known[field] = 1;
    }

    void add(int field, long difference) {
        int order = Math.min(known[field], fullOrders[field]);
        int base = field * STRIDE;
        terms[base + order] = difference;
        for (int i = base + order; i > base; i--) {
            terms[i - 1] += terms[i];
        }
        known[field] = order + 1;
    }

    void end(int field) {
        known[field] = 0;
    }

    boolean isRunning(int field) {
        return known[field] > 0;
    }

    /** In thousandths. */
    long value(int field) {
        return terms[field * STRIDE];
    }

    /** A blank keeps the loss-of-lock indicator, an ampersand clears it. */
    void changeIndicator(int field, byte change) {
        if (change != ' ') {
            indicators[field] = change == '&' ? (byte) ' ' : change;
        }
    }

    byte indicator(int field) {
        return indicators[field];
    }
}
