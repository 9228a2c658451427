/** Weather at a station in the RINEX meteorological format, versions 2 to 4. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.meteo;
