package org.brume.simulation.receiver;

/**
 * One satellite's signal as it reaches the antenna, before the receiver adds its clock, noise and faults.
 *
 * @param code on each carrier, m
 * @param phase on each carrier, m
 */
record Signal(double[] code, double[] phase, Slant truth) {}
