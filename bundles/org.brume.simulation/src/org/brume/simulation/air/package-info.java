/** The simulated atmosphere. Times are seconds since the campaign's start. */
@org.jspecify.annotations.NullMarked
package org.brume.simulation.air;
