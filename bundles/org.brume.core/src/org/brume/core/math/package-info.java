/** Small numerical tools on columns of primitives. */
@org.jspecify.annotations.NullMarked
package org.brume.core.math;
