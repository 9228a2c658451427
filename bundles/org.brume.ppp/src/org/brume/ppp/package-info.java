/** Precise point positioning of one station and day, from observations and products to delays and residuals. */
@org.jspecify.annotations.NullMarked
package org.brume.ppp;
