/** The position of the pole in the IGS format for Earth rotation parameters. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.erp;
