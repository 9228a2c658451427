/** Tells the kind of a file by its content. Each format has a package of its own below this one. */
@org.jspecify.annotations.NullMarked
package org.brume.formats;
