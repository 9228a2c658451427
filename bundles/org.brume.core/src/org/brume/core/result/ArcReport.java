package org.brume.core.result;

import java.util.Optional;
import org.brume.core.adjustment.Fixing;
import org.brume.core.gnss.Satellite;
import org.brume.core.time.Epoch;

/**
 * One arc of unbroken phase.
 *
 * @param integers its ambiguities relative to another arc of the list, if they were fixed
 */
public record ArcReport(Satellite satellite, Epoch first, Epoch last, Optional<Fixing.Integers> integers) {
    /** s; shorter arcs often cannot be fixed, so success is counted on the longer ones. */
    private static final double LONG = 1800;

    public boolean isLong() {
        return last.secondsSince(first) > LONG;
    }
}
