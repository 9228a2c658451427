/** The keys of a strategy, derived from the model: presets, assignments and validation. */
@org.jspecify.annotations.NullMarked
package org.brume.model.key;
