/** What all estimators share: the loops of solving, finding slips and outliers in the residuals, and reweighting. */
@org.jspecify.annotations.NullMarked
package org.brume.estimators.fit;
