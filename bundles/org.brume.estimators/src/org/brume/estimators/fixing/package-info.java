/**
 * Integer ambiguities between satellites: the wide lane, then the narrow lane, for those arcs where both are beyond
 * doubt.
 */
@org.jspecify.annotations.NullMarked
package org.brume.estimators.fixing;
