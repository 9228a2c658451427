/** Errors, warnings, and the record of what was applied and left out. */
@org.jspecify.annotations.NullMarked
package org.brume.core.problem;
