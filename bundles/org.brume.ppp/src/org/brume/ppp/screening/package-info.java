/** From raw code and phase to clean arcs. The steps work on one table in turn, at the full data rate. */
@org.jspecify.annotations.NullMarked
package org.brume.ppp.screening;
