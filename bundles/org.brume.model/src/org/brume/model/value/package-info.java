/** The values that keys and parameters can take, and how typed text is read as one of them. */
@org.jspecify.annotations.NullMarked
package org.brume.model.value;
