/** A Kalman filter and a fixed-interval smoother, both in square-root form. */
@org.jspecify.annotations.NullMarked
package org.brume.estimators.smoother;
