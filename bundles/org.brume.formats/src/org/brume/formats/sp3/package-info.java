/** Precise orbits in the SP3 format, versions a to d. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.sp3;
