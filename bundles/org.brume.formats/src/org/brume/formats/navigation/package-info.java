/** RINEX navigation files, of which only the GLONASS frequency channels are used. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.navigation;
