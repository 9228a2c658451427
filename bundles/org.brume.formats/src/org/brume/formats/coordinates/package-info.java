/** Published station coordinates: SINEX and Bernese CRD. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.coordinates;
