/** Batch least squares with the epoch clocks eliminated. */
@org.jspecify.annotations.NullMarked
package org.brume.estimators.batch;
