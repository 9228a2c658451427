/** RINEX observation files of versions 2 to 4, plain or compact (Hatanaka): reading, joining and writing. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.observation;
