package org.brume.estimators.smoother;

/** What the filter did, for the smoother to retrace. A slot is a place in the state vector of that moment. */
sealed interface Step {
    /** The state in a slot took a step of its random walk. */
    record Walked(int slot, Conditional before) implements Step {}

    record Entered(int slot) implements Step {}

    record Left(int slot, Conditional state) implements Step {}

    record Observed(EpochRows rows) implements Step {}

    /** The filter came to the output time of this index. */
    record Reached(int output) implements Step {}
}
