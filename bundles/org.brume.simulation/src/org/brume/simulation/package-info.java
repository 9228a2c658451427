/** Simulated campaigns, written as ordinary files with their truth beside them. */
@org.jspecify.annotations.NullMarked
package org.brume.simulation;
