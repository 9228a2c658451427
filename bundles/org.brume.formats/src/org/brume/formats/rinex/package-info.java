/** What the RINEX formats for observations, clocks and weather have in common. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.rinex;
