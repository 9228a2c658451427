package org.brume.core.grid;

/**
 * The surface at which the delays of the VMF grids on the same lattice hold.
 *
 * @param heights ellipsoidal, m, by node
 */
public record Orography(Lattice lattice, float[] heights) {}
