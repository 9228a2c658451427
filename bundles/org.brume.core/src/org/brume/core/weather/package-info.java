/** The state of the air at an antenna, and the delays that follow from it. */
@org.jspecify.annotations.NullMarked
package org.brume.core.weather;
