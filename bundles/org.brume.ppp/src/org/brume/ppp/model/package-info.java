/**
 * The observation model: what a phase should read, as a sum of small named terms. Times are seconds since the day's
 * start.
 */
@org.jspecify.annotations.NullMarked
package org.brume.ppp.model;
