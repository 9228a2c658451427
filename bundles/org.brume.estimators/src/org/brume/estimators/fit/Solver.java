package org.brume.estimators.fit;

import java.util.BitSet;
import org.brume.core.adjustment.Adjustment;

/** The linear algebra of an estimator. */
@FunctionalInterface
public interface Solver {
    /**
     * @param phaseScale the factor on the phases' a priori standard deviations, which weighs them against the
     * constraints
     */
    Fit solve(Adjustment adjustment, BitSet rejected, double phaseScale);
}
