/** Brume's result tables. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.csv;
