/** Antenna calibrations in the ANTEX format, versions 1.3 and 1.4. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.antex;
