/** The simulated satellites and the pole. Times are seconds, and days are counted, from the campaign's start. */
@org.jspecify.annotations.NullMarked
package org.brume.simulation.space;
