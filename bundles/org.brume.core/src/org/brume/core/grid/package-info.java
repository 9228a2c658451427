/** Global grids of the troposphere, and their values at a place. */
@org.jspecify.annotations.NullMarked
package org.brume.core.grid;
