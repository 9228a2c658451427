package org.brume.core.product;

import org.brume.core.gnss.Satellite;
import org.brume.core.time.Epoch;

/**
 * A satellite's hardware delay, which is subtracted from the observation.
 *
 * @param type a RINEX 3 observation type, such as C1C or L2W
 * @param otherType empty for an observable-specific bias; else the value is the bias of {@code type} less that of this
 * @param until exclusive
 * @param value m
 */
public record Bias(Satellite satellite, String type, String otherType, Epoch from, Epoch until, double value) {}
