/** Satellite systems, satellites and their signals. */
@org.jspecify.annotations.NullMarked
package org.brume.core.gnss;
