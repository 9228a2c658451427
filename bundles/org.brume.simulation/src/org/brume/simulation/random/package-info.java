/** Random numbers that follow from a seed and a name, so that no part of a campaign depends on the order of work. */
@org.jspecify.annotations.NullMarked
package org.brume.simulation.random;
