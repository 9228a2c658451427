/**
 * The satellites of one day: orbits, clocks and attitude, prepared once and shared by all stations. Times are seconds
 * since the day's start.
 */
@org.jspecify.annotations.NullMarked
package org.brume.ppp.orbit;
