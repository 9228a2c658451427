package org.brume.engine.process;

import java.util.List;
import java.util.Map;
import org.brume.core.product.StationCoordinate;
import org.brume.engine.input.ProductLibrary;
import org.brume.engine.output.ResultLayout;
import org.brume.formats.rinex.StationIds;

/** What all station-days of a run share. */
record Workshop(
        Recipe common,
        Map<String, Recipe> byStation,
        List<StationCoordinate> coordinates,
        Plan plan,
        ProductLibrary library,
        ResultLayout layout) {
    Recipe recipe(String station) {
        for (Map.Entry<String, Recipe> entry : byStation.entrySet()) {
            if (StationIds.match(entry.getKey(), station)) {
                return entry.getValue();
            }
        }
        return common;
    }
}
