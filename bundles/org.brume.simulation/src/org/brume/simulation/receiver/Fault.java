package org.brume.simulation.receiver;

/** A mishap in tracking one satellite. */
sealed interface Fault {
    /** Whole cycles on each carrier, from this epoch on. */
    record Slip(int first, int second, boolean reported) implements Fault {}

    /** Epochs without a record, after which the receiver locks anew. */
    record Gap(int epochs) implements Fault {}

    /** Errors (m) on one carrier at one epoch. */
    record GrossError(int carrier, double code, double phase) implements Fault {}
}
