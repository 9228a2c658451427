package org.brume.ppp;

import java.util.List;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.Fixing;
import org.brume.core.adjustment.Lanes;
import org.brume.core.adjustment.Solution;
import org.brume.core.geodesy.Geodetic;
import org.brume.ppp.model.AprioriTroposphere;

/**
 * What positioning has others do: the strategy's contributed models, asked once the antenna's place is known, and
 * fixing.
 */
public interface PppModels {
    AprioriTroposphere troposphere(Geodetic antenna);

    Solution solve(Adjustment adjustment, Geodetic antenna);

    Fixing fix(Adjustment adjustment, List<Lanes> arcs);
}
