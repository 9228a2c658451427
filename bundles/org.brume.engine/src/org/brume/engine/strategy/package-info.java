/** Strategies joined with the installed contributions: resolved, checked and written out in full. */
@org.jspecify.annotations.NullMarked
package org.brume.engine.strategy;
