/** Ocean loading coefficients in the BLQ format of the Onsala loading service. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.blq;
