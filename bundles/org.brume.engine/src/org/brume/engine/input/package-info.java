/** Finding the user's files, matching them to days, and reading each once. */
@org.jspecify.annotations.NullMarked
package org.brume.engine.input;
