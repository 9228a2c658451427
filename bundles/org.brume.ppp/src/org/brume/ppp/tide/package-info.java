/** How tides move a station: IERS Conventions (2010), chapter 7. Not IERS software; see NOTICE. */
@org.jspecify.annotations.NullMarked
package org.brume.ppp.tide;
