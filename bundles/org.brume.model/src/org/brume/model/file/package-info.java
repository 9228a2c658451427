/** Strategy and campaign files, as lines of {@code key = value}. */
@org.jspecify.annotations.NullMarked
package org.brume.model.file;
