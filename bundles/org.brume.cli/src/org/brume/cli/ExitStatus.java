package org.brume.cli;

/** What the shell learns of a command. */
final class ExitStatus {
    static final int DONE = 0;
    /** Some station-days or files failed; the rest are written. */
    static final int PARTLY_DONE = 1;
    /** A wrong call, or nothing usable. */
    static final int NOTHING_DONE = 2;

    private ExitStatus() {}
}
