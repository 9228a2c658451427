/** Storing results, each whole or not at all. */
@org.jspecify.annotations.NullMarked
package org.brume.engine.output;
