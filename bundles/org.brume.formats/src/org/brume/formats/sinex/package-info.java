/** What the formats of the SINEX family share. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.sinex;
