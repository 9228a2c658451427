package org.brume.core.grid;

import org.brume.core.time.Epoch;

/**
 * One epoch of a Vienna mapping function. The columns run by node.
 *
 * @param hydrostaticA for a station on the ellipsoid
 * @param hydrostaticDelay toward the zenith, m, at the height of the {@link Orography}
 * @param wetDelay likewise
 */
public record VmfGrid(
        Epoch time, Lattice lattice, float[] hydrostaticA, float[] wetA, float[] hydrostaticDelay, float[] wetDelay) {}
