/** Orbits, clocks, antenna calibrations and the other products of analysis centres, as read from files. */
@org.jspecify.annotations.NullMarked
package org.brume.core.product;
