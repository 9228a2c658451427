package org.brume.api;

import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Solution;

/** A contribution to {@code org.brume.api.estimators}: finds position, clocks and troposphere, and rejects outliers. */
public interface Estimator {
    Solution solve(Adjustment adjustment, Context context);
}
