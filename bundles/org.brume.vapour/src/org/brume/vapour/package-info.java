/** From delays and weather to integrated water vapour, with its uncertainty: Fuhrmann et al. (2010). */
@org.jspecify.annotations.NullMarked
package org.brume.vapour;
