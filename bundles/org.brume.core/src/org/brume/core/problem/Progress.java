package org.brume.core.problem;

/** Hears how far a long piece of work has come. It may be called from any thread, but by one at a time. */
@FunctionalInterface
public interface Progress {
    /** @param what the step that has just ended; empty at the start */
    void advance(int done, int total, String what);
}
