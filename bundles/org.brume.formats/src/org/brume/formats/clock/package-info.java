/** Satellite clocks in the RINEX clock format, versions 2.00 to 3.04. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.clock;
