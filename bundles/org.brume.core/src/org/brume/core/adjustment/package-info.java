/** What goes into an estimator and what comes out. */
@org.jspecify.annotations.NullMarked
package org.brume.core.adjustment;
