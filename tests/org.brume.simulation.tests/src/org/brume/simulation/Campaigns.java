package org.brume.simulation;

/** Shared by the tests that only read. Not in {@link Campaign}, whose initialisation the threads would wait for. */
final class Campaigns {
    /** Two stations on two days. */
    static final Campaign TYPICAL = Campaign.of(Scenario.typical(7, 2, 2), 3);

    private Campaigns() {}
}
