/** The simulated stations: their places, antennas and surroundings. */
@org.jspecify.annotations.NullMarked
package org.brume.simulation.network;
