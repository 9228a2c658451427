/** The {@code .brume} file: a strategy as lines of {@code key = value}. */
@org.jspecify.annotations.NullMarked
package org.brume.model.file;
