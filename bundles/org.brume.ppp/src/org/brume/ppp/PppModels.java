package org.brume.ppp;

import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Solution;
import org.brume.core.geodesy.Geodetic;
import org.brume.ppp.model.AprioriTroposphere;

/** The contributed models of a strategy. They are asked once the code has told where the antenna is. */
public interface PppModels {
    AprioriTroposphere troposphere(Geodetic antenna);

    Solution solve(Adjustment adjustment, Geodetic antenna);
}
