/** Positions and directions on the GRS 80 ellipsoid. */
@org.jspecify.annotations.NullMarked
package org.brume.core.geodesy;
