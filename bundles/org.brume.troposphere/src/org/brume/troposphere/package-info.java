/** Zenith delays from surface weather, and the functions that map them to a satellite's elevation. */
@org.jspecify.annotations.NullMarked
package org.brume.troposphere;
