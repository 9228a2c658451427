package org.brume.formats.observation;

/**
 * The fields of one system's satellite records.
 *
 * @param types the observation type of each field; empty for a field that is not decoded
 * @param divisors what the digits of each field, read without their decimal point, are divided by
 */
record Layout(String[] types, double[] divisors) {}
