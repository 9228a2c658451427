/** The results of one station and day. */
@org.jspecify.annotations.NullMarked
package org.brume.core.result;
