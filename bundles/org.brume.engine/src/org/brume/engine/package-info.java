/** The operations that the command line and other faces call. */
@org.jspecify.annotations.NullMarked
package org.brume.engine;
