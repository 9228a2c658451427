/** GPS time, which Brume uses throughout, and the conversions from the other time scales. */
@org.jspecify.annotations.NullMarked
package org.brume.core.time;
