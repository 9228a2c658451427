package org.brume.simulation.receiver;

/**
 * The epochs of a day in which a receiver runs.
 *
 * @param end exclusive
 */
public record Session(int first, int end) {}
